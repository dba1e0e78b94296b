import { cascade } from '@upstander/detection';
import { Random } from './random';

export interface BlendExample {
  readonly signals: readonly number[];
  readonly target: number;
  readonly weight: number;
  /** Each set gets an offset of its own, which is dropped afterwards; the first example's set gets none. */
  readonly set: string;
}

export interface BlendOptions {
  readonly loss: 'logistic' | 'squared';
  readonly hiddenUnits: number;
  readonly decay: number;
}

const STEPS = 2500;
const BATCH = 128;
const RATE = 0.01;

function standardisation(examples: readonly BlendExample[]): { means: number[]; spreads: number[] } {
  const average = (value: (signals: readonly number[]) => number): number =>
    examples.reduce((sum, { signals }) => sum + value(signals), 0) / examples.length;
  const means = examples[0]!.signals.map((_, at) => average((signals) => signals[at]!));
  const spreads = means.map((mean, at) =>
    Math.max(0.25, Math.sqrt(average((signals) => (signals[at]! - mean) ** 2))),
  );
  return { means, spreads };
}

/** Fits a blend by Adam. With the logistic loss this is also what calibrates the SVM's margins. */
export function fitBlend(
  examples: readonly BlendExample[],
  { loss, hiddenUnits, decay }: BlendOptions,
): cascade.Blend {
  const { means, spreads } = standardisation(examples);
  const inputs = examples.map(({ signals }) =>
    Float64Array.from([...signals.map((signal, at) => (signal - means[at]!) / spreads[at]!), 1]),
  );
  const sets = [...new Set(examples.map(({ set }) => set))];
  // One row of weights and a bias for the linear part and for each hidden unit, then their outputs, then offsets.
  const width = means.length + 1;
  const outputs = width * (1 + hiddenUnits);
  const offsets = outputs + hiddenUnits;
  const random = new Random();
  const parameters = Float64Array.from({ length: offsets + sets.length }, (_, at) =>
    at >= width && at < offsets ? (random.next() - 0.5) * 0.3 : 0,
  );
  const [gradient, momentum, variance] = [0, 1, 2].map(() => new Float64Array(parameters.length)) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  const activations = new Float64Array(1 + hiddenUnits);

  for (let step = 1; step <= STEPS; step++) {
    gradient.fill(0);
    for (let drawn = 0; drawn < BATCH; drawn++) {
      const index = Math.floor(random.next() * examples.length);
      const { target, weight, set } = examples[index]!;
      const input = inputs[index]!;
      const offset = offsets + sets.indexOf(set);
      let sum = parameters[offset]!;
      for (let row = 0; row <= hiddenUnits; row++) {
        let activation = 0;
        for (let at = 0; at < width; at++) activation += parameters[row * width + at]! * input[at]!;
        activations[row] = activation;
        sum += row === 0 ? activation : Math.max(0, activation) * parameters[outputs + row - 1]!;
      }
      const error = (((loss === 'logistic' ? cascade.sigmoid(sum) : sum) - target) * weight) / BATCH;
      if (offset > offsets) gradient[offset]! += error;
      for (let row = 0; row <= hiddenUnits; row++) {
        if (row > 0 && activations[row]! <= 0) continue;
        if (row > 0) gradient[outputs + row - 1]! += error * activations[row]!;
        const slope = row === 0 ? error : error * parameters[outputs + row - 1]!;
        for (let at = 0; at < width; at++) gradient[row * width + at]! += slope * input[at]!;
      }
    }
    const rate = RATE * (1 - step / (STEPS + 1)) * Math.sqrt(1 - 0.99 ** step);
    for (let at = 0; at < parameters.length; at++) {
      const slope = gradient[at]! + (at === width - 1 || at >= offsets ? 0 : decay * parameters[at]!);
      momentum[at] = 0.9 * momentum[at]! + 0.1 * slope;
      variance[at] = 0.99 * variance[at]! + 0.01 * slope * slope;
      parameters[at]! -=
        ((at === width - 1 || at >= offsets ? 3 : 1) * rate * momentum[at]!) /
        (Math.sqrt(variance[at]!) + 1e-8);
    }
  }

  const rounded = (value: number): number => Number(value.toPrecision(5));
  const onRawSignals = (row: number): { weights: number[]; bias: number } => {
    const weights = spreads.map((spread, at) => parameters[row * width + at]! / spread);
    const bias = weights.reduce(
      (sum, weight, at) => sum - weight * means[at]!,
      parameters[row * width + width - 1]!,
    );
    return { weights: weights.map(rounded), bias: rounded(bias) };
  };
  const hidden = Array.from({ length: hiddenUnits }, (_, unit) => ({
    ...onRawSignals(unit + 1),
    output: rounded(parameters[outputs + unit]!),
  }));
  return { ...onRawSignals(0), hidden: hidden.filter(({ output }) => Math.abs(output) > 0.01) };
}
