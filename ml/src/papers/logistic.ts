import { sigmoid } from '@upstander/detection/papers';

const RIDGE = 1e-3;
const STEPS = 25;

/** Logistic regression on a handful of inputs, by Newton's method. The last coefficient is the intercept. */
export function fitLogistic(inputs: readonly (readonly number[])[], targets: readonly number[]): number[] {
  const rows = inputs.map((input) => [...input, 1]);
  let coefficients = (rows[0] ?? [1]).map(() => 0);
  for (let step = 0; step < STEPS; step++) {
    const gradient = coefficients.map((value) => RIDGE * value);
    const curvature = coefficients.map((_, i) => coefficients.map((__, j) => (i === j ? RIDGE : 0)));
    for (const [index, row] of rows.entries()) {
      const chance = sigmoid(row.reduce((sum, value, i) => sum + value * coefficients[i]!, 0));
      for (let i = 0; i < row.length; i++) {
        gradient[i]! += (chance - targets[index]!) * row[i]!;
        for (let j = 0; j < row.length; j++) curvature[i]![j]! += chance * (1 - chance) * row[i]! * row[j]!;
      }
    }
    const change = solve(curvature, gradient);
    coefficients = coefficients.map((value, i) => value - change[i]!);
    if (change.every((value) => Math.abs(value) < 1e-6)) break;
  }
  return coefficients;
}

/** Gauss-Jordan elimination. The matrix is positive definite, so it needs no pivoting. */
function solve(matrix: readonly (readonly number[])[], right: readonly number[]): number[] {
  let rows = matrix.map((row, i) => [...row, right[i]!]);
  for (let i = 0; i < rows.length; i++) {
    const pivot = rows[i]!.map((value, _, row) => value / row[i]!);
    rows = rows.map((row, j) => (j === i ? pivot : row.map((value, k) => value - row[i]! * pivot[k]!)));
  }
  return rows.map((row) => row.at(-1)!);
}
