import type { BuildStep, Recipe } from '@upstander/contracts';
import { type Candidate, type CuedProfile, cueReader, dayOf, type Graph, graphOf } from '@upstander/network';
import type { Transaction } from '@upstander/storage';
import { Refusal } from '../../runtime/refusal';

/** Keeps a build inside its thread's memory. */
const MOST_PEOPLE = 1_500_000;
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
  await tx.run(`set local work_mem = '64MB'`);
  await tx.run(
    `create temporary table reached (
       node integer generated always as identity (minvalue 0), person text collate "C" not null, layer integer not null
     ) on commit drop`,
  );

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
    await tx.run('analyze reached');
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
  return tx.run(
    `insert into reached (person, layer)
     select seed, 1 from unnest($1::text[]) seed
     where exists (select from edges where author = seed) or exists (select from edges where target = seed)
        or exists (select from profiles where id = seed)
     union
     select id, 1 from profiles where cardinality($2::text[]) > 0
       and exists (select from unnest(places) place where lower(place) = any(array(select lower(unnest($2)))))
     order by 1`,
    [seeds, places],
  );
}

function addLayerAround(tx: Transaction, inner: number, since: number): Promise<number> {
  return tx.run(
    `insert into reached (person, layer)
     select contact, $1 + 1 from (
       select target as contact from reached join edges on author = person where layer = $1 and day >= $2
       union select author from reached join edges on target = person where layer = $1 and day >= $2
       except select person from reached
     ) contacts order by contact`,
    [inner, since],
  );
}

/** Reads through a cursor, as a million rows at once would take more memory than the graph they make. */
async function* pagesOf<Row>(tx: Transaction, query: string, parameters: unknown[]): AsyncGenerator<Row[]> {
  await tx.run('set local cursor_tuple_fraction = 1');
  await tx.run(`declare reading no scroll cursor for ${query}`, parameters);
  for (let rows: Row[]; (rows = await tx.rows<Row>(`fetch ${ROWS_A_FETCH} from reading`)).length > 0;)
    yield rows;
  await tx.run('close reading');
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
  const pages = pagesOf<CuedProfile & { person: string; decision: 'keep' | 'remove' | null }>(
    tx,
    `select reached.person, bio, birth_year as "birthYear", places, decision from reached
     left join profiles on id = reached.person
     left join watch_group_holds holds on group_id = $1 and holds.person = reached.person
     order by node`,
    [groupId],
  );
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
  const pages = pagesOf<{ author: number; target: number; messages: number }>(
    tx,
    `select sender.node as author, receiver.node as target, sum(messages)::integer as messages from edges
     join reached sender on sender.person = author join reached receiver on receiver.person = target
     where day >= $1 group by 1, 2 order by 1, 2`,
    [since],
  );
  for await (const rows of pages) {
    for (const row of rows) {
      edges.authors.push(row.author);
      edges.targets.push(row.target);
      edges.messages.push(row.messages);
    }
  }
  return graphOf(size, edges);
}
