import { Injectable } from '@nestjs/common';
import type { HeldDecision, StaffMember, WatchGroup, WatchGroupSetup } from '@upstander/contracts';
import { Database, type Transaction, WatchGroupEntity } from '@upstander/storage';
import { isDeepStrictEqual } from 'node:util';
import { EventLog } from '../../events/event-log';
import { Refusal } from '../../runtime';
import { GroupBuilds } from './group-builds';

/** An admin sees every group, and anyone else those that they were given. */
const VISIBLE = `($1 = 'admin' or id in (select group_id from watch_group_educators where staff_id = $2))`;

/** The same for a group that is someone else's as for one that does not exist. */
const noSuchGroup = (): Refusal => new Refusal('not-found', 'id: you have no watch group with this id');

@Injectable()
export class WatchGroups {
  constructor(
    private readonly database: Database,
    private readonly builds: GroupBuilds,
    private readonly events: EventLog,
  ) {}

  async list({ role, id: staffId }: StaffMember, onlyId?: number): Promise<WatchGroup[]> {
    const rows = await this.database.rows<{ group: WatchGroup; builtAt: Date | null }>(
      `select built_at, json_build_object('id', id, 'name', name, 'failure', failure, 'steps', steps,
         'building', case when revision > built_revision then json_build_object('stage', stage, 'progress', progress) end,
         'held', array(
           select json_build_object('pseudonym', pseudonym, 'contacts', contacts, 'excludedBy', excluded_by)
           from watch_group_holds join watch_group_members using (group_id, person)
           where group_id = id and decision is null order by contacts desc, pseudonym
         )) as group
       from watch_groups where ${VISIBLE} and id = coalesce($3, id) order by name, id`,
      [role, staffId, onlyId],
    );
    return rows.map(({ group, builtAt }) => ({ ...group, builtAt: builtAt?.toISOString() ?? null }));
  }

  async get(staff: StaffMember, id: number): Promise<WatchGroup> {
    const [group] = await this.list(staff, id);
    if (!group) throw noSuchGroup();
    return group;
  }

  async assertVisible({ role, id: staffId }: StaffMember, id: number): Promise<void> {
    const found = await this.database.first(`select from watch_groups where ${VISIBLE} and id = $3`, [
      role,
      staffId,
      id,
    ]);
    if (!found) throw noSuchGroup();
  }

  educators(): Promise<StaffMember[]> {
    return this.database.rows(`select id, email, role from staff where role = 'educator' order by email`);
  }

  /** For admins only: seeds are real ids. */
  async setupOf(id: number): Promise<WatchGroupSetup> {
    const setup = await this.database.first<WatchGroupSetup>(
      `select name, recipe, array(
         select staff.id from watch_group_educators join staff on staff.id = staff_id and role = 'educator'
         where group_id = watch_groups.id order by 1
       ) as educators
       from watch_groups where id = $1`,
      [id],
    );
    if (!setup) throw noSuchGroup();
    return setup;
  }

  /** Gives the new group's id. */
  create({ name, recipe, educators }: WatchGroupSetup, actor: string): Promise<number> {
    return this.database.transaction(async (tx) => {
      const group = await tx.repository(WatchGroupEntity).save({ name, recipe });
      await this.giveTo(tx, group.id, educators);
      await this.builds.request(tx, group.id);
      this.events.record(tx, {
        type: 'watch_group.created',
        actor,
        data: { groupId: group.id, name, educators },
      });
      return group.id;
    });
  }

  async change(
    admin: StaffMember,
    id: number,
    { name, recipe, educators }: WatchGroupSetup,
  ): Promise<WatchGroup> {
    await this.database.transaction(async (tx) => {
      const groups = tx.repository(WatchGroupEntity);
      const before = await groups.findOne({ where: { id }, lock: { mode: 'pessimistic_write' } });
      if (!before) throw noSuchGroup();
      await groups.update(id, { name, recipe });
      await this.giveTo(tx, id, educators);
      if (!isDeepStrictEqual(before.recipe, recipe)) {
        // Those decisions were about other rules, and asking again is also the way to take one back.
        await tx.run('delete from watch_group_holds where group_id = $1', [id]);
        await this.builds.request(tx, id);
      }
      this.events.record(tx, {
        type: 'watch_group.changed',
        actor: admin.email,
        data: { groupId: id, name, educators },
      });
    });
    return this.get(admin, id);
  }

  async remove(admin: StaffMember, id: number): Promise<void> {
    await this.database.transaction(async (tx) => {
      const removed = await tx.first<{ name: string }>(
        'delete from watch_groups where id = $1 returning name',
        [id],
      );
      if (!removed) throw noSuchGroup();
      await tx.run('delete from watch_group_members where group_id = $1', [id]);
      this.events.record(tx, {
        type: 'watch_group.deleted',
        actor: admin.email,
        data: { groupId: id, ...removed },
      });
    });
  }

  async refresh(staff: StaffMember, id: number): Promise<WatchGroup> {
    const { building } = await this.get(staff, id);
    if (!building) await this.database.transaction((tx) => this.builds.request(tx, id));
    return this.get(staff, id);
  }

  async decideHeld(
    staff: StaffMember,
    id: number,
    pseudonym: string,
    { decision }: HeldDecision,
  ): Promise<WatchGroup> {
    await this.assertVisible(staff, id);
    await this.database.transaction(async (tx) => {
      // The group's row comes first, as it does when a build is saved.
      await this.builds.request(tx, id);
      const decided = await tx.run(
        `update watch_group_holds set decision = $3 where group_id = $1 and decision is null
           and person = (select person from watch_group_members where group_id = $1 and pseudonym = $2)`,
        [id, pseudonym, decision],
      );
      if (decided === 0)
        throw new Refusal('conflict', 'pseudonym: this person is not waiting for a decision');
      this.events.record(tx, {
        type: 'watch_group.pruned',
        actor: staff.email,
        data: { groupId: id, pseudonym, decision },
      });
    });
    return this.get(staff, id);
  }

  private async giveTo(tx: Transaction, id: number, educators: number[]): Promise<void> {
    await tx.run('delete from watch_group_educators where group_id = $1', [id]);
    const given = await tx.run(
      `insert into watch_group_educators select $1, id from staff where id = any($2) and role = 'educator'`,
      [id, educators],
    );
    if (given < new Set(educators).size)
      throw new Refusal(
        'invalid',
        'educators: each must be the id of a member of staff with the educator role',
      );
  }
}
