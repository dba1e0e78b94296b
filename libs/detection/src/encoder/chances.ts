import { sigmoid } from '../cascade/blend';
import type { Chance, LinearBlend } from './calibration';
import type { EncoderHead, HeadLogits } from './heads';

export type Chances = Record<Chance, number>;

/** The encoder's heads that each blend weighs, its own first. */
const HEADS: Readonly<Record<Chance, readonly EncoderHead[]>> = {
  bullying: ['ratedBullying', 'bullying', 'teenBullying', 'toxic'],
  toxic: ['toxic', 'ratedBullying'],
  severeToxic: ['severeToxic', 'toxic'],
  insult: ['insult', 'ratedBullying'],
  threat: ['threat', 'kind.threat'],
  identityAttack: ['identityAttack'],
  profanity: ['profanity'],
  sexual: ['sexual'],
};

export const CHANCES = Object.keys(HEADS) as Chance[];

/** The word-based reader rounds its chances, so it can give 0 and 1. */
const SUREST = 1 - 1e-5;

export function logitOf(chance: number): number {
  const bounded = Math.min(SUREST, Math.max(1 - SUREST, chance));
  return Math.log(bounded / (1 - bounded));
}

export function weigh({ weights, bias }: LinearBlend, signals: readonly number[]): number {
  return signals.reduce((sum, signal, at) => sum + signal * weights[at]!, bias);
}

/** `second` is the other reader's estimate of the same thing, if there is another reader. */
export function signalsFor(chance: Chance, heads: HeadLogits, second: number | undefined): number[] {
  return [...HEADS[chance].map((head) => heads[head]), ...(second === undefined ? [] : [logitOf(second)])];
}

export function chancesOf(
  blends: Partial<Record<Chance, LinearBlend>>,
  heads: HeadLogits,
  second: Chances | undefined,
): Chances {
  const chanceOf = (chance: Chance): number => {
    const [blend, signals] = [blends[chance], signalsFor(chance, heads, second?.[chance])];
    return sigmoid(blend ? weigh(blend, signals) : signals[0]!);
  };
  return Object.fromEntries(CHANCES.map((chance) => [chance, chanceOf(chance)])) as Chances;
}
