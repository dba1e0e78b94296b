import { Column, Entity, PrimaryColumn } from 'typeorm';

/** One entry of the append-only log behind the audit trail, webhooks and live updates. */
@Entity('events')
export class EventEntity {
  @PrimaryColumn('bigint') seq!: number;
  @Column('uuid') id!: string;
  @Column('text') type!: string;
  @Column('timestamptz') at!: Date;
  /** A staff member's email, `platform` or `system`. */
  @Column('text') actor!: string;
  @Column('text', { nullable: true }) person!: string | null;
  @Column('integer', { nullable: true }) caseId!: number | null;
  @Column('jsonb') data!: Record<string, unknown>;
  /** Whether it goes out as a webhook. */
  @Column('boolean') published!: boolean;
}
