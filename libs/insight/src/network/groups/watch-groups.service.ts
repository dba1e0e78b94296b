import { Injectable } from '@nestjs/common';
import type { HeldDecision, Recipe, StaffMember, WatchGroup, WatchGroupSetup } from '@upstander/contracts';
import { EventLog, Refusal } from '@upstander/runtime';
import { Database, type Transaction } from '@upstander/storage';
import { isDeepStrictEqual } from 'node:util';
import { GroupBuilds } from './group-builds';

/** The same for a group that is someone else's as for one that does not exist. */
const noSuchGroup = (): Refusal => new Refusal('not-found', 'id: you have no watch group with this id');

@Injectable()
export class WatchGroups {
  constructor(
    private readonly database: Database,
    private readonly builds: GroupBuilds,
    private readonly events: EventLog,
  ) {}

  /** An admin sees every group, and anyone else those that they were given. */
  async list({ role, id: staffId }: StaffMember, onlyId: number | null = null): Promise<WatchGroup[]> {
    const rows = await this.database.rows<{ group: WatchGroup; builtAt: Date | null }>`
      select built_at, json_build_object('id', id, 'name', name, 'failure', failure, 'steps', steps,
        'building', case when revision > built_revision then json_build_object('stage', stage, 'progress',
          progress) end,
        'held', array(
          select json_build_object('pseudonym', pseudonym, 'contacts', contacts, 'excludedBy', excluded_by)
          from watch_group_holds join watch_group_members using (group_id, person)
          where group_id = id and decision is null order by contacts desc, pseudonym
        )) as group
      from watch_groups
      where (${role === 'admin'} or id in (select group_id from watch_group_educators where staff_id = ${staffId}))
        and id = coalesce(${onlyId}, id)
      order by name, id`;
    return rows.map(({ group, builtAt }) => ({ ...group, builtAt: builtAt?.toISOString() ?? null }));
  }

  async get(staff: StaffMember, id: number): Promise<WatchGroup> {
    const [group] = await this.list(staff, id);
    if (!group) throw noSuchGroup();
    return group;
  }

  async assertVisible({ role, id: staffId }: StaffMember, id: number): Promise<void> {
    const found = await this.database.exists`
      select from watch_groups where id = ${id}
        and (${role === 'admin'} or id in (select group_id from watch_group_educators where staff_id = ${staffId}))`;
    if (!found) throw noSuchGroup();
  }

  educators(): Promise<StaffMember[]> {
    return this.database.rows`select id, email, role from staff where role = 'educator' order by email`;
  }

  /** For admins only: seeds are real ids. */
  async setupOf(id: number): Promise<WatchGroupSetup> {
    const setup = await this.database.first<WatchGroupSetup>`
      select name, recipe, array(
        select staff.id from watch_group_educators join staff on staff.id = staff_id and role = 'educator'
        where group_id = watch_groups.id order by 1
      ) as educators
      from watch_groups where id = ${id}`;
    if (!setup) throw noSuchGroup();
    return setup;
  }

  /** Gives the new group's id. */
  create({ name, recipe, educators }: WatchGroupSetup, actor: string): Promise<number> {
    return this.database.transaction(async (tx) => {
      const group = await tx.one<{ id: number }>`
        insert into watch_groups (name, recipe) values (${name}, ${JSON.stringify(recipe)}::jsonb) returning id`;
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
      const before = await tx.first<{ recipe: Recipe }>`
        select recipe from watch_groups where id = ${id} for update`;
      if (!before) throw noSuchGroup();
      await tx.run`
        update watch_groups set name = ${name}, recipe = ${JSON.stringify(recipe)}::jsonb where id = ${id}`;
      await this.giveTo(tx, id, educators);
      if (!isDeepStrictEqual(before.recipe, recipe)) {
        // Those decisions were about other rules, and asking again is also the way to take one back.
        await tx.run`delete from watch_group_holds where group_id = ${id}`;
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
      const removed = await tx.first<{ name: string }>`
        delete from watch_groups where id = ${id} returning name`;
      if (!removed) throw noSuchGroup();
      await tx.run`delete from watch_group_members where group_id = ${id}`;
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
      const decided = await tx.run`
        update watch_group_holds set decision = ${decision} where group_id = ${id} and decision is null
          and person = (select person from watch_group_members where group_id = ${id} and pseudonym = ${pseudonym})`;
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
    await tx.run`delete from watch_group_educators where group_id = ${id}`;
    const given = await tx.run`
      insert into watch_group_educators select ${id}, id from staff where id = any(${educators}) and role = 'educator'`;
    if (given < new Set(educators).size)
      throw new Refusal(
        'invalid',
        'educators: each must be the id of a member of staff with the educator role',
      );
  }
}
