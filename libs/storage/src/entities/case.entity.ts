import type { Severity } from '@upstander/contracts';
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
  @Column('text', { array: true }) sources!: ('sanction' | 'held' | 'report' | 'pattern' | 'help')[];
  @Column('timestamptz') openedAt!: Date;
  @Column('timestamptz') updatedAt!: Date;
}
