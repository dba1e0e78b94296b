import type { Policy } from '@upstander/contracts';
import { Column, Entity, CreateDateColumn, PrimaryGeneratedColumn } from 'typeorm';

/** One version of the policy. The highest is in force. */
@Entity('policies')
export class PolicyEntity {
  @PrimaryGeneratedColumn('identity') version!: number;
  @Column('jsonb') policy!: Policy;
  @Column('text') note!: string;
  @Column('text') createdBy!: string;
  @CreateDateColumn({ type: 'timestamptz' }) createdAt!: Date;
}
