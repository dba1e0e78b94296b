import type { BuildStep, Recipe } from '@upstander/contracts';
import { type Candidate, type CuedProfile, cueReader, dayOf, type Graph, graphOf } from '@upstander/network';
import { Refusal } from '@upstander/runtime';
import type { Transaction } from '@upstander/storage';
import { createReachedTable } from './reached-table';

/** Keeps a build inside its thread's memory. */
const MOST_PEOPLE = 1_500_000;
/** A million rows at once would take more memory than the graph they make. */
const ROWS_A_FETCH = 20_000;
const LAYER_STEPS = ['layer1', 'layer2', 'layer3'] as const;

export interface Expansion {
  people: string[];
  candidates: Candidate[];
  graph: Graph;
  steps: BuildStep[];
}

/**
 * The expansion stage of Menini et al.: from the first layer, out along messages in either direction. Postgres
 * does the walking, so only the people reached are ever read, however large the platform is.
 */
export async function expand(
  tx: Transaction,
  groupId: number,
  recipe: Recipe,
  now: Date,
  onProgress: (done: number) => void,
): Promise<Expansion> {
  const since = recipe.since === null ? -(2 ** 31) : dayOf(Date.parse(recipe.since));
  await tx.run`set local work_mem = '64MB'`;
  await createReachedTable(tx);

  const steps: BuildStep[] = [];
  let size = 0;
  for (const [inner, step] of LAYER_STEPS.slice(0, recipe.layers).entries()) {
    size += inner === 0 ? await addFirstLayer(tx, recipe) : await addLayerAround(tx, inner, since);
    if (size > MOST_PEOPLE) {
      throw new Refusal(
        'invalid',
        `Layer ${inner + 1} reaches more than ${MOST_PEOPLE.toLocaleString('en')} people. Use fewer layers, or start from fewer people.`,
      );
    }
    await tx.run`analyze reached`;
    steps.push({ step, people: size });
    onProgress((inner + 1) / (recipe.layers + 2));
  }
  const read = await readPeople(tx, groupId, recipe, now);
  onProgress((recipe.layers + 1) / (recipe.layers + 2));
  const unknownSeeds = new Set(recipe.seeds).size - read.candidates.filter(({ isNamed }) => isNamed).length;
  if (steps[0] && unknownSeeds > 0) steps[0].unknownSeeds = unknownSeeds;
  return { ...read, graph: await readGraph(tx, size, since), steps };
}

/** A seed of whom we know nothing is more likely a slip of the finger than a person. */
function addFirstLayer(tx: Transaction, { seeds, places }: Recipe): Promise<number> {
  return tx.run`
    insert into reached (person, layer)
    select seed, 1 from unnest(${seeds}::text[]) seed
    where exists (select from edges where author = seed) or exists (select from edges where target = seed)
       or exists (select from profiles where id = seed)
    union
    select id, 1 from profiles where cardinality(${places}::text[]) > 0
      and exists (select from unnest(places) place
        where lower(place) = any(array(select lower(unnest(${places}::text[])))))
    order by 1`;
}

function addLayerAround(tx: Transaction, inner: number, since: number): Promise<number> {
  return tx.run`
    insert into reached (person, layer)
    select contact, ${inner + 1}::integer from (
      select target as contact from reached join edges on author = person where layer = ${inner} and day >= ${since}
      union select author from reached join edges on target = person where layer = ${inner} and day >= ${since}
      except select person from reached
    ) contacts order by contact`;
}

async function readPeople(
  tx: Transaction,
  groupId: number,
  recipe: Recipe,
  now: Date,
): Promise<Pick<Expansion, 'people' | 'candidates'>> {
  const cuesIn = cueReader(recipe, now.getUTCFullYear());
  const named = new Set(recipe.seeds);
  const people: string[] = [];
  const candidates: Candidate[] = [];
  const pages = tx.cursor<CuedProfile & { person: string; decision: 'keep' | 'remove' | null }>`
    select reached.person, bio, birth_year, places, decision from reached
    left join profiles on id = reached.person
    left join watch_group_holds holds on group_id = ${groupId} and holds.person = reached.person
    order by node`.pages(ROWS_A_FETCH);
  for await (const rows of pages) {
    for (const row of rows) {
      people.push(row.person);
      candidates.push({
        ...cuesIn(row),
        isNamed: named.has(row.person),
        decision: row.decision ?? undefined,
      });
    }
  }
  return { people, candidates };
}

async function readGraph(tx: Transaction, size: number, since: number): Promise<Graph> {
  const edges = { authors: [] as number[], targets: [] as number[], messages: [] as number[] };
  const pages = tx.cursor<{ author: number; target: number; messages: number }>`
    select sender.node as author, receiver.node as target, sum(messages)::integer as "messages!" from edges
    join reached sender on sender.person = author join reached receiver on receiver.person = target
    where day >= ${since} group by 1, 2 order by 1, 2`.pages(ROWS_A_FETCH);
  for await (const rows of pages) {
    for (const row of rows) {
      edges.authors.push(row.author);
      edges.targets.push(row.target);
      edges.messages.push(row.messages);
    }
  }
  return graphOf(size, edges);
}
