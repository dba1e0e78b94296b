import type { BuildStage, BuildStep, Recipe } from '@upstander/contracts';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** A part of the network that educators may look at. */
@Entity('watch_groups')
export class WatchGroupEntity {
  @PrimaryGeneratedColumn('identity') id!: number;
  @Column('text') name!: string;
  @Column('jsonb') recipe!: Recipe;
  /** Goes up each time a build is asked for. A build is due while it is ahead of `builtRevision`. */
  @Column('integer') revision!: number;
  @Column('integer') builtRevision!: number;
  @Column('text') stage!: BuildStage;
  @Column('real') progress!: number;
  @Column('text', { nullable: true }) failure!: string | null;
  @Column('jsonb') steps!: BuildStep[];
  /** Only ever grows, so that a pseudonym never passes to another person. */
  @Column('integer') pseudonymsDealt!: number;
  @Column('timestamptz', { nullable: true }) builtAt!: Date | null;
}
