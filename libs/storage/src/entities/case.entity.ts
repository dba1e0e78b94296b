import type { CaseOutcome, CaseSource, Severity } from '@upstander/contracts';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** Something for a moderator to decide. */
@Entity('cases')
export class CaseEntity {
  @PrimaryGeneratedColumn('identity') id!: number;
  /** What it is about. Only one case on a subject is open at a time. */
  @Column('text') subject!: string;
  @Column('text', { nullable: true }) author!: string | null;
  @Column('text', { nullable: true }) target!: string | null;
  @Column('text') status!: 'open' | 'decided';
  @Column('text') severity!: Severity;
  /** Worst first: severity, then score. */
  @Column('double precision') priority!: number;
  @Column('text', { array: true }) sources!: CaseSource[];
  /** Goes up whenever something joins that a moderator must read before deciding. */
  @Column('integer') revision!: number;
  /** The sum of its reports' weights. */
  @Column('real') reportWeight!: number;
  @Column('integer', { nullable: true }) claimedBy!: number | null;
  @Column('timestamptz', { nullable: true }) claimedUntil!: Date | null;
  @Column('boolean') escalated!: boolean;
  /** A decision has been made and can still be undone. */
  @Column('boolean') deciding!: boolean;
  /** Of the latest decision that took effect. It stays when the case is opened again. */
  @Column('text', { nullable: true }) outcome!: CaseOutcome | null;
  @Column('integer', { nullable: true }) decidedBy!: number | null;
  @Column('timestamptz', { nullable: true }) decidedAt!: Date | null;
  /** When it was opened, or last opened again. */
  @Column('timestamptz') waitingSince!: Date;
  @Column('timestamptz') openedAt!: Date;
  @Column('timestamptz') updatedAt!: Date;
}
