import type { GraphEdge, GraphPerson, GroupGraph } from '@upstander/contracts';
import Graph from 'graphology';
import type { View } from '../group/selection';
import { abusiveOn } from '../group/tallies';
import type { Layout } from './layout.worker';
import { colourOf, type Palette } from './palette';

export interface Dot {
  x: number;
  y: number;
  size: number;
  color: string;
  label: string;
  /** Whether the label shows without being pointed at. */
  named: boolean;
  layer: number;
}

export interface Line {
  size: number;
  color: string;
  abusive: boolean;
  layer: number;
}

export interface Scene {
  graph: GroupGraph;
  layout: Layout;
  palette: Palette;
  view: View;
  focus: number | undefined;
  chosen: readonly string[];
}

/** With more edges than this they merge into a wash, which must not drown the people. */
const CROWDED = 5_000;

/** Sizes are in pixels, and shrink as the crowd grows. */
export function drawingOf({
  graph: { people, edges },
  layout,
  palette,
  view,
  focus,
  chosen,
}: Scene): Graph<Dot, Line> {
  const unit = Math.min(5, Math.max(1.6, 44 / Math.sqrt(people.length)));
  const thread = edges.length > CROWDED ? palette.faded : palette.edge;
  const isAbuse = view === 'abuse';
  const isInFocus = (person: GraphPerson | undefined): boolean =>
    focus === undefined || person?.community === focus;
  const isChosen = (place: number): boolean => chosen.includes(people[place]?.pseudonym ?? '');

  const contacts = new Map<number, number>();
  const received = new Map<number, number>();
  const add = (counts: Map<number, number>, place: number, count: number): unknown =>
    counts.set(place, (counts.get(place) ?? 0) + count);
  for (const edge of edges) {
    add(contacts, edge.a, 1);
    add(contacts, edge.b, 1);
    if (abusiveOn(edge) === 0) continue;
    add(received, edge.a, edge.banter ? 0 : edge.abusiveFromB);
    add(received, edge.b, edge.banter ? 0 : edge.abusiveFromA);
  }

  const drawing = new Graph<Dot, Line>({ type: 'undirected' });
  people.forEach((person, place) => {
    const weight = isAbuse ? 2 * (received.get(place) ?? 0) : (contacts.get(place) ?? 0) / 4;
    const grey = received.has(place) ? palette.involved : palette.person;
    const colour = isAbuse ? grey : colourOf(person.community, palette);
    drawing.addNode(person.pseudonym, {
      ...(layout.positions[place] ?? { x: 0, y: 0 }),
      size: unit * Math.min(3, 0.8 + 0.4 * Math.sqrt(weight)),
      color: isInFocus(person) ? colour : palette.edge,
      label: person.pseudonym,
      named: isChosen(place),
      layer: isChosen(place) ? 1 : 0,
    });
  });

  const lineOf = (edge: GraphEdge): Line => {
    const shown = isInFocus(people[edge.a]) || isInFocus(people[edge.b]);
    if (isAbuse && shown && abusiveOn(edge) > 0) {
      const size = edge.banter ? 1.5 : Math.min(7, (unit / 4 + 0.4) * (1 + Math.sqrt(abusiveOn(edge))));
      return { size, color: edge.banter ? palette.banter : palette.abuse, abusive: true, layer: 2 };
    }
    if (!isAbuse && (isChosen(edge.a) || isChosen(edge.b)))
      return { size: 1.2, color: palette.involved, abusive: false, layer: 1 };
    return {
      size: Math.min(2, (unit / 8) * (1 + Math.log10(edge.messages))),
      color: shown ? thread : palette.faded,
      abusive: false,
      layer: 0,
    };
  };
  for (const edge of edges)
    drawing.addEdge(people[edge.a]?.pseudonym, people[edge.b]?.pseudonym, lineOf(edge));
  return drawing;
}
