import type { Verdict } from '@upstander/contracts';

/** Every model stands behind this. The same text always gets the same verdict, and no text makes it throw. */
export interface Detector {
  readonly name: string;
  classify(text: string): Verdict;
}
