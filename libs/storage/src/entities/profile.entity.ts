import { Column, Entity, PrimaryColumn } from 'typeorm';

/** What the platform has told us about a person. Most people have none. */
@Entity('profiles')
export class ProfileEntity {
  @PrimaryColumn('text') id!: string;
  @Column('text', { nullable: true }) country!: string | null;
  @Column('integer', { nullable: true }) birthYear!: number | null;
  @Column('text', { nullable: true }) gender!: string | null;
  @Column('text', { nullable: true }) bio!: string | null;
  @Column('text', { nullable: true, array: true }) places!: string[] | null;
  @Column('timestamptz', { nullable: true }) movedAt!: Date | null;
  @Column('timestamptz', { nullable: true }) changedSchoolAt!: Date | null;
}
