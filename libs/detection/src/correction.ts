import type { Verdict } from '@upstander/contracts';
import type { Classifier, Detector } from './detector';

/** Asks for the verdict on another text, such as the same one with some words taken out. */
export interface Rereading {
  readonly text: string;
  finish(verdict: Verdict): Verdict;
}

/** Changes a model's verdict. It calls no model itself, so that it serves a `Detector` and a `Classifier` alike. */
export type Correction = (text: string, verdict: Verdict) => Verdict | Rereading;

export function correctedDetector(name: string, base: Detector, correct: Correction): Detector {
  return {
    name,
    classify(text) {
      const result = correct(text, base.classify(text));
      return 'finish' in result ? result.finish(base.classify(result.text)) : result;
    },
  };
}

/** `rereader` answers the rereadings. */
export function correctedClassifier(
  name: string,
  base: Classifier,
  correct: Correction,
  rereader = base,
): Classifier {
  return {
    name,
    async classify(texts, options) {
      const results = (await base.classify(texts, options)).map((verdict, at) =>
        correct(texts[at]!, verdict),
      );
      const asked = results.flatMap((result) => ('finish' in result ? result.text : []));
      const answers = await rereader.classify(asked, { background: options?.background });
      let next = 0;
      return results.map((result) => ('finish' in result ? result.finish(answers[next++]!) : result));
    },
  };
}
