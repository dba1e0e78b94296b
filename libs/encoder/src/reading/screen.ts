/** About the length of a threat, in pieces. */
const RUN = 14;

/** How grave the gravest run of these pieces looks by the pieces alone. `gravities` is by piece. */
export function gravityOfPieces(ids: readonly number[], gravities: readonly number[]): number {
  let [sum, most] = [0, -Infinity];
  ids.forEach((id, at) => {
    sum += gravities[id]! - (at >= RUN ? gravities[ids[at - RUN]!]! : 0);
    if (at + 1 >= Math.min(RUN, ids.length)) most = Math.max(most, sum);
  });
  return most;
}
