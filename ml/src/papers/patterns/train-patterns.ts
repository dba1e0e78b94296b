import type { ModelFile } from '@upstander/detection';
import {
  HEADS,
  MOST_WORDS,
  type PatternsMeta,
  patternsReader,
  PatternTree,
  ROOT,
  sentencesOf,
  stepOf,
  WEIGHT_SCALE,
} from '@upstander/detection/papers';
import { tokenize } from '@upstander/text';
import { calibrated } from '../calibrate';
import { BULLYING_SETS, commonest, type Examples, isLabelled } from '../examples';
import { minePatterns, type Numbered } from './mine';

interface Message {
  readonly sentences: Numbered;
  readonly targets: readonly number[];
  readonly importance: number;
}

/** In a longer message, most patterns have nothing to do with its label. */
const LONGEST_MESSAGE = 40;
const LEAST_MESSAGES = 6;
const BULLYING_SET_IMPORTANCE = 3;
/** Imagined occurrences on each side, so that a pattern seen thrice does not weigh a full 1. */
const PRIOR = 4;
/** A pattern that says little, or little more than its own words do, is dropped. */
const LEAST_WEIGHT = 0.4;
const LEAST_GAIN = 0.1;

/** The paper's equation 2 for every pattern and head, with the two sides scaled to one size. */
function weigh(messages: readonly Message[], tree: PatternTree): Float32Array {
  const heads = HEADS.length;
  const all = tree.parents.length;
  const positive = new Float32Array((all + 1) * heads);
  const negative = new Float32Array((all + 1) * heads);
  for (const { sentences, targets, importance } of messages) {
    const found = new Set([all]);
    for (const sentence of sentences) tree.walk(sentence, (pattern) => found.add(pattern));
    for (const [head, target] of targets.entries()) {
      if (Number.isNaN(target)) continue;
      for (const pattern of found) {
        positive[pattern * heads + head]! += importance * target;
        negative[pattern * heads + head]! += importance * (1 - target);
      }
    }
  }
  return positive.subarray(0, all * heads).map((occurrences, at) => {
    const totals = all * heads + (at % heads);
    const scale = positive[totals]! / negative[totals]! || 0;
    return ((occurrences + PRIOR) / (occurrences + negative[at]! * scale + 2 * PRIOR) - 0.5) * 2;
  });
}

/** Zeroes the weights that earn no place. A word's own pattern has the word's number. */
function prune(weights: Float32Array, tree: PatternTree): Int8Array {
  const heads = HEADS.length;
  const bestOfParts = new Float32Array(weights.length);
  return Int8Array.from(weights, (weight, at) => {
    const [pattern, head] = [Math.floor(at / heads), at % heads];
    const parent = tree.parents[pattern]!;
    if (parent !== ROOT) {
      const [prefix, word] = [parent * heads + head, (tree.steps[pattern]! >> 1) * heads + head];
      const parts = [weights[prefix]!, bestOfParts[prefix]!, weights[word]!];
      bestOfParts[at] = weight > 0 ? Math.max(...parts) : Math.min(...parts);
    }
    const gain = (weight - bestOfParts[at]!) * Math.sign(weight);
    return Math.abs(weight) >= LEAST_WEIGHT && gain >= LEAST_GAIN ? Math.round(weight * WEIGHT_SCALE) : 0;
  });
}

/** Only the patterns that still weigh something, and their prefixes. */
function arraysOf(weights: Int8Array, tree: PatternTree): ModelFile['arrays'] {
  const rowOf = (pattern: number): Int8Array =>
    weights.subarray(pattern * HEADS.length, (pattern + 1) * HEADS.length);
  const needed = new Set<number>();
  for (let pattern = tree.parents.length - 1; pattern >= 0; pattern--) {
    if (needed.has(pattern) || rowOf(pattern).some(Boolean)) needed.add(pattern).add(tree.parents[pattern]!);
  }
  const kept = [...needed]
    .filter((pattern) => pattern !== ROOT)
    .sort((a, b) => tree.parents[a]! - tree.parents[b]! || tree.steps[a]! - tree.steps[b]!);
  const renumbered = new Map(kept.map((pattern, number) => [pattern, number]));
  return {
    parents: Int32Array.from(kept, (pattern) => renumbered.get(tree.parents[pattern]!) ?? ROOT),
    steps: Uint16Array.from(kept, (pattern) => tree.steps[pattern]!),
    weights: Int8Array.from(kept.flatMap((pattern) => [...rowOf(pattern)])),
  };
}

export function trainPatterns(examples: Examples): ModelFile {
  const read = examples
    .of('train')
    .filter(isLabelled)
    .map((row) => ({
      ...row,
      stems: sentencesOf(tokenize(row.text)).map((terms) => terms.map(({ text }) => text)),
    }))
    .filter(({ stems }) => stems.flat().length <= LONGEST_MESSAGE);
  const vocabulary = commonest(
    read.map(({ stems }) => [...new Set(stems.flat())]),
    LEAST_MESSAGES,
  );
  const words = [...vocabulary.keys()].slice(0, MOST_WORDS);
  const tree = new PatternTree();
  const numbers = new Map(words.map((word, number) => [word, tree.add(ROOT, stepOf(number, false))]));
  const messages = read.map(({ set, stems, targets }) => ({
    sentences: stems.map((sentence) => sentence.map((stem) => numbers.get(stem) ?? -1)),
    targets,
    importance: BULLYING_SETS.includes(set) ? BULLYING_SET_IMPORTANCE : 1,
  }));
  minePatterns(
    messages.map(({ sentences }) => sentences),
    tree,
    LEAST_MESSAGES,
  );
  const arrays = arraysOf(prune(weigh(messages, tree), tree), tree);
  const file: ModelFile<PatternsMeta> = { kind: 'patterns', name: 'patterns', meta: { words }, arrays };
  return calibrated(file, patternsReader(file), examples);
}
