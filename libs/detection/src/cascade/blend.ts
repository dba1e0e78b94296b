/** A small network from signals to one number: a linear part, plus hidden units where they helped on `dev`. */
export interface Blend {
  readonly weights: readonly number[];
  readonly bias: number;
  readonly hidden: readonly {
    readonly weights: readonly number[];
    readonly bias: number;
    readonly output: number;
  }[];
}

function dot(weights: readonly number[], signals: readonly number[]): number {
  let sum = 0;
  for (let at = 0; at < weights.length; at++) sum += weights[at]! * signals[at]!;
  return sum;
}

export function blend({ weights, bias, hidden }: Blend, signals: readonly number[]): number {
  let sum = bias + dot(weights, signals);
  for (const unit of hidden) sum += unit.output * Math.max(0, unit.bias + dot(unit.weights, signals));
  return sum;
}

export function sigmoid(logit: number): number {
  return 1 / (1 + Math.exp(-logit));
}
