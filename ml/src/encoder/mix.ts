import { ENCODER_LANGUAGES } from '@upstander/detection/encoder';
import type { Corpus, Row } from '../corpus/corpus';
import { Random } from '../training/random';
import { presumedLabelsOf, ratedLabelsOf } from './corpus-labels';
import { impliedLabelsOf, type Labels } from './label';
import { readModelLabels, readWrittenRows } from './own-data';
import {
  DRAWS,
  FRAGMENTS,
  LEAST_POSITIVE_SHARE,
  MAIN_LANGUAGES,
  PADDED_TEXTS,
  PASSES,
  SHORT_WRITTEN,
} from './recipe';

export interface Example {
  readonly set: string;
  readonly text: string;
  readonly labels: Labels;
  readonly weight?: number;
  readonly language?: string;
  readonly spans?: Row['spans'];
}

export const WRITTEN_SET = 'written';
/** These rows have a label for every head, so each of their labels would otherwise count for little. */
const OWN_WEIGHT = { labelled: 2, written: 2 };
/** Players write in many languages, whatever these sets say of themselves. */
export const MIXED_LANGUAGE_SETS = ['gametox', 'conda'];

/** Passes take turns through a list, so that no row comes twice before every row has come once. */
function shareOf<Item>(items: readonly Item[], count: number, pass: number): Item[] {
  const size = Math.min(count, items.length);
  return Array.from({ length: size }, (_, at) => items[(pass * size + at) % items.length]!);
}

/** Draws the examples of each pass from the `train` splits, the model labels and the written sentences. */
export class Mix {
  private readonly modelLabels = readModelLabels();
  private readonly written: Example[] = readWrittenRows()
    .filter(({ split }) => split === 'train')
    .map(({ text, labels, language }) => ({
      set: WRITTEN_SET,
      text,
      labels: { ...impliedLabelsOf(labels), ...labels },
      weight: OWN_WEIGHT.written,
      language: ENCODER_LANGUAGES.find((known) => known === language) ?? 'und',
    }));

  constructor(
    private readonly corpus: Corpus,
    private readonly sets: readonly string[],
  ) {}

  examplesOf(pass: number): Example[] {
    const random = new Random(pass + 1);
    const real = this.sets.flatMap((set) => this.rowsOf(set, pass)).map((row) => this.exampleOf(row));
    const whole = [...real, ...this.written];
    const single = [...real, ...fragmentsOf(whole, random), ...paddedOf(whole, random)].map((one) => [one]);
    const pairs = pairsOf(this.written);
    const short = pairs.filter((pair) => pair.every(({ text }) => text.length <= SHORT_WRITTEN));
    return random.shuffle([...single, ...pairs, ...short]).flat();
  }

  private rowsOf(set: string, pass: number): Row[] {
    const [count, longest] = DRAWS[set] ?? [0, 0];
    const rows = new Random().shuffle(this.corpus.rows(set, 'train'));
    const unlabelled = rows.filter(
      ({ id, text, labels }) =>
        text.length <= longest &&
        !this.modelLabels.has(id) &&
        Object.keys(labels).some((label) => label !== 'sexist'),
    );
    const isPositive = ({ labels }: Row): boolean => Math.max(...Object.values(labels)) >= 0.5;
    const [positive, negative] = [
      unlabelled.filter(isPositive),
      unlabelled.filter((row) => !isPositive(row)),
    ];
    const share = Math.max(LEAST_POSITIVE_SHARE, positive.length / Math.max(1, unlabelled.length));
    const drawn = shareOf(positive, Math.round(count * share), pass);
    const labelled = rows.filter(({ id }) => this.modelLabels.has(id));
    const taken = [drawn, shareOf(negative, count - drawn.length, pass)].flatMap((some) =>
      some.slice(0, Math.round(some.length * PASSES[pass]!.drawn)),
    );
    return [...labelled, ...taken];
  }

  private exampleOf(row: Row): Example {
    const { id, set, text, spans } = row;
    const own = this.modelLabels.get(id);
    return {
      set,
      text,
      labels: { ...(own ? impliedLabelsOf(own) : presumedLabelsOf(row)), ...ratedLabelsOf(row), ...own },
      weight: own && OWN_WEIGHT.labelled,
      language:
        MIXED_LANGUAGE_SETS.includes(set) && /[^ -~]/.test(text)
          ? undefined
          : this.corpus.manifest[set]!.language,
      spans: spans?.length ? spans : undefined,
    };
  }
}

/** Contrasting sentences share a batch, so that a step learns from what differs between them. */
function pairsOf(written: readonly Example[]): Example[][] {
  return written.flatMap((_, at) => (at % 2 === 0 ? [written.slice(at, at + 2)] : []));
}

/** Chat is a few words long, and most rows in other languages are not. */
function fragmentsOf(examples: readonly Example[], random: Random): Example[] {
  return ENCODER_LANGUAGES.flatMap((language) => {
    const sources = examples.filter(
      (example) => example.language === language && /^(?:.*?[a-z]{2} ){4}/i.test(example.text),
    );
    const count = MAIN_LANGUAGES.includes(language) ? FRAGMENTS.main : FRAGMENTS.other;
    return random
      .shuffle(sources)
      .slice(0, count)
      .map(({ set, text }) => {
        const words = text.split(/\s+/).filter((word) => /^\p{L}/u.test(word));
        const length = 2 + Math.floor(random.next() * 4);
        const from = Math.floor(random.next() * Math.max(1, words.length - length));
        return { set, text: words.slice(from, from + length).join(' '), labels: {}, language };
      });
  });
}

const NOISE_ALPHABETS = ['abcdefghijklmnopqrstuvwxyz', 'asdfjkl', '0123456789', '.-_*~=+#/', '🌸🎉✨🍕⚽🌈'];

/** Words that mean nothing, or one such word over and over. */
function noiseOf(random: Random): string {
  const alphabet = Array.from(random.pick(NOISE_ALPHABETS));
  const some = (make: () => string): string[] =>
    Array.from({ length: 1 + Math.floor(random.next() * 6) }, make);
  const words = some(() => some(() => random.pick(alphabet)).join(''));
  return (random.next() < 0.3 ? words.fill(words[0]!) : words).join(' ');
}

/** A text's logits are a mean over its tokens, so the model must be shown that harmless words excuse nothing. */
function paddedOf(examples: readonly Example[], random: Random): Example[] {
  const short = examples.filter(({ text, language }) => language === 'en' && text.length < 90);
  const padding = short.filter(({ labels, weight }) => weight === undefined && labels.bullying === 0);
  const cores = short.filter(({ labels }) => labels.quoted === 0 && labels['kind.threat'] !== undefined);
  const serious = cores.filter(({ labels }) => labels.atLeastMedium === 1 || labels.selfHarm === 1);
  if (padding.length === 0) return [];
  return Array.from({ length: PADDED_TEXTS }, (_, at) => {
    const core = random.pick(at % 2 === 0 ? serious : cores);
    const pad = (): string => (at % 3 === 0 ? noiseOf(random) : random.pick(padding).text);
    const texts = random.shuffle([core.text, pad(), pad()]);
    return {
      set: WRITTEN_SET,
      text: texts.join(random.pick([' ', '. '])),
      labels: core.labels,
      language: 'en',
    };
  });
}
