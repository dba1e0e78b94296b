import type { WatchGroupSetup } from '@upstander/contracts';

/** A set-up as its form holds it. Lists are a line each, since an id or a place may have a comma in it. */
export interface SetupValues {
  name: string;
  educators: string[];
  seeds: string;
  places: string;
  layers: string;
  since: string;
  excludeWords: string[];
  schoolPatterns: string;
  youngest: number | string;
  oldest: number | string;
  keepUnstated: boolean;
}

export const AGES = { from: 0, to: 120 };

export const BLANK_SETUP: WatchGroupSetup = {
  name: '',
  educators: [],
  recipe: {
    seeds: [],
    places: [],
    layers: 2,
    since: null,
    excludeWords: [],
    schoolPatterns: [],
    ages: null,
    keepUnstated: true,
  },
};

export function valuesOf({ name, educators, recipe }: WatchGroupSetup): SetupValues {
  return {
    name,
    educators: educators.map(String),
    seeds: recipe.seeds.join('\n'),
    places: recipe.places.join('\n'),
    layers: String(recipe.layers),
    since: recipe.since ?? '',
    excludeWords: recipe.excludeWords,
    schoolPatterns: recipe.schoolPatterns.join('\n'),
    youngest: recipe.ages?.from ?? '',
    oldest: recipe.ages?.to ?? '',
    keepUnstated: recipe.keepUnstated,
  };
}

export function linesOf(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

export function setupOf(values: SetupValues): WatchGroupSetup {
  const { youngest, oldest } = values;
  const ages = {
    from: youngest === '' ? AGES.from : Number(youngest),
    to: oldest === '' ? AGES.to : Number(oldest),
  };
  return {
    name: values.name,
    educators: values.educators.map(Number),
    recipe: {
      seeds: linesOf(values.seeds),
      places: linesOf(values.places),
      layers: Number(values.layers),
      since: values.since || null,
      excludeWords: values.excludeWords,
      schoolPatterns: linesOf(values.schoolPatterns),
      ages: youngest === '' && oldest === '' ? null : ages,
      keepUnstated: values.keepUnstated,
    },
  };
}
