import { Column, Entity, CreateDateColumn, PrimaryGeneratedColumn } from 'typeorm';

/** Where webhooks go. */
@Entity('endpoints')
export class EndpointEntity {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('text') url!: string;
  @Column('text') secret!: string;
  @Column('text', { nullable: true }) previousSecret!: string | null;
  @Column('timestamptz', { nullable: true }) previousSecretUntil!: Date | null;
  /** The demo's own receiver, which is on loopback. No request can set this. */
  @Column('boolean', { default: false }) builtIn!: boolean;
  @Column('timestamptz', { nullable: true }) disabledAt!: Date | null;
  @CreateDateColumn({ type: 'timestamptz' }) createdAt!: Date;
}
