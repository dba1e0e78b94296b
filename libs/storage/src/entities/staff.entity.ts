import type { Role } from '@upstander/contracts';
import { Column, Entity, CreateDateColumn, PrimaryGeneratedColumn } from 'typeorm';

/** Someone who signs in to the console. */
@Entity('staff')
export class StaffEntity {
  @PrimaryGeneratedColumn('identity') id!: number;
  @Column('text') email!: string;
  @Column('text') role!: Role;
  @Column('text') passwordHash!: string;
  @CreateDateColumn({ type: 'timestamptz' }) createdAt!: Date;
  @Column('timestamptz', { nullable: true }) disabledAt!: Date | null;
}
