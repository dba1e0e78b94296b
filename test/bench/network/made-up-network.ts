import { dayOf, seededRandom } from '@upstander/network';
import { pick } from './planting';

const INSIDE_COMMUNITY = 0.8;

export interface Shape {
  /** How many people each layer adds. */
  layers: number[];
  messages: number;
  communities: number;
}

/** Everyone past the first layer writes to someone in the layer before; the other messages mostly stay in a community. */
export function makeNetwork({ layers, messages, communities }: Shape) {
  const random = seededRandom(7);
  const authors: number[] = [];
  const targets: number[] = [];
  const communityOf: number[] = [];
  const members = Array.from({ length: communities }, (): number[] => []);
  let inner = { first: 0, size: 0 };
  for (const size of layers) {
    const first = communityOf.length;
    for (let person = first; person < first + size; person++) {
      // Squaring makes a few people far more popular than the rest.
      const known = inner.first + Math.floor(random() ** 2 * inner.size);
      communityOf.push(first === 0 ? person % communities : communityOf[known]!);
      members[communityOf[person]!]!.push(person);
      if (first === 0) continue;
      authors.push(person);
      targets.push(known);
    }
    inner = { first, size };
  }
  const anyone = (): number => Math.floor(random() * communityOf.length);
  while (authors.length < messages) {
    const author = anyone();
    const target = random() < INSIDE_COMMUNITY ? pick(members[communityOf[author]!]!, random) : anyone();
    if (author === target) continue;
    authors.push(author);
    targets.push(target);
  }
  return { size: communityOf.length, firstLayer: layers[0]!, authors, targets };
}

/** Writes the edges as the grader would have left them. The first layer is tagged with a place of this name. */
export async function storeNetwork(
  upstander,
  name: string,
  { size, firstLayer, authors, targets }: ReturnType<typeof makeNetwork>,
) {
  await upstander.sql(
    `insert into edges
     select ($1::text || author) collate "C", ($1::text || target) collate "C", $4::int - (author + target) % 30,
            count(*), ((author + 3 * target) % 100 = 0)::int
     from unnest($2::int[], $3::int[]) message(author, target) group by author, target order by 1, 2`,
    [name, `{${authors}}`, `{${targets}}`, dayOf(Date.now())],
  );
  await upstander.sql(
    `insert into profiles (id, places, bio)
     select $1::text || person, case when person < $3 then array[$1::text] end,
            case when person % 50 = 0 then 'Photographer and blogger' when person % 35 = 0 then 'Parent, 44 years old' else '15 y/o, into music' end
     from generate_series(0, $2::int - 1) person where person < $3 or person % 5 = 0`,
    [name, size, firstLayer],
  );
  await upstander.sql('vacuum analyze');
}
