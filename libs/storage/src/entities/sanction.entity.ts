import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A suspension or a ban. Its length never changes: another sanction replaces it. */
@Entity('sanctions')
export class SanctionEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') person!: string;
  @Column('integer', { nullable: true }) caseId!: number | null;
  @Column('bigint', { nullable: true }) messageSeq!: number | null;
  /** Null for a ban. */
  @Column('timestamptz', { nullable: true }) until!: Date | null;
  @Column('text', { array: true }) reasons!: string[];
  /** The staff member who applied it, or null when the policy did. */
  @Column('integer', { nullable: true }) appliedBy!: number | null;
  /** The latest decision that applied it or ruled on it. */
  @Column('integer', { nullable: true }) decisionId!: number | null;
  @Column('timestamptz') appliedAt!: Date;
  @Column('timestamptz', { nullable: true }) endedAt!: Date | null;
  @Column('text', { nullable: true }) endedHow!: 'expired' | 'lifted' | 'replaced' | null;
}
