import { PASSAGE_LENGTH } from '@upstander/detection/papers';
import { type Random, seeded, shuffled } from '@upstander/models';
import { BULLYING_SETS } from '../../src/papers/examples';
import type { Lesson, Network } from './network';

const BATCH_SIZE = 96;
/** Each epoch draws afresh, so the large sets are seen in full over time without drowning the small. */
const MOST_ROWS_A_SET = 9000;

/** Batches of equally long lessons. A text longer than a passage is left out: its label may lie in the part cut. */
function batchesOf(lessons: readonly Lesson[], random: Random): Lesson[][] {
  const byLength = Array.from({ length: PASSAGE_LENGTH + 1 }, (): Lesson[] => []);
  for (const lesson of shuffled(lessons, random)) byLength[lesson.words.length]?.push(lesson);
  const batches = byLength.slice(1).flatMap((alike) => {
    const count = Math.ceil(alike.length / BATCH_SIZE);
    return Array.from({ length: count }, (_, batch) => alike.filter((__, at) => at % count === batch));
  });
  return shuffled(batches, random);
}

/** The learning rate falls in a line to zero over all the epochs. Returns the mean loss. */
export function runEpoch(
  network: Network,
  lessonsBySet: ReadonlyMap<string, readonly Lesson[]>,
  epoch: number,
  epochs: number,
): number {
  const random = seeded(epoch);
  const drawn = [...lessonsBySet].flatMap(([set, lessons]) => {
    const most = set === 'jigsaw' || BULLYING_SETS.includes(set) ? 3 * MOST_ROWS_A_SET : MOST_ROWS_A_SET;
    return shuffled(lessons, random).slice(0, most);
  });
  const batches = batchesOf(drawn, random);
  let loss = 0;
  for (const [step, batch] of batches.entries()) {
    loss += network.learn(batch, 1 - (epoch + step / batches.length) / epochs, random);
  }
  return loss / batches.flat().length;
}
