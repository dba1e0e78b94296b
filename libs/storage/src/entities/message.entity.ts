import type { MessageKind } from '@upstander/contracts';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A message as the platform sent it. */
@Entity('messages')
export class MessageEntity {
  @PrimaryColumn('bigint') seq!: number;
  @Column('text') id!: string;
  @Column('text') author!: string;
  @Column('text', { nullable: true }) target!: string | null;
  /** The first of `targetsOf(message)`. */
  @Column('text', { nullable: true }) aimedAt!: string | null;
  @Column('text', { nullable: true, array: true }) mentions!: string[] | null;
  @Column('text', { nullable: true }) thread!: string | null;
  @Column('text', { nullable: true }) kind!: MessageKind | null;
  @Column('bigint', { nullable: true }) audience!: number | null;
  /** Null once purged. */
  @Column('text', { nullable: true }) text!: string | null;
  /** Tells a repeat from other content under the same id. Purged with the text, which could be guessed from it. */
  @Column('bytea', { nullable: true }) fingerprint!: Buffer | null;
  @Column('boolean') observe!: boolean;
  @Column('boolean') history!: boolean;
  @Column('timestamptz') sentAt!: Date;
  @Column('timestamptz') receivedAt!: Date;
}
