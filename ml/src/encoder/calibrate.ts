import { type Calibration, Judge } from '@upstander/detection/encoder';
import type { Corpus } from '../corpus/corpus';
import { trainLanguage } from '../training/train-language';
import { chooseBars, chooseThresholds } from './choose-thresholds';
import type { ReadRow } from './dev-rows';
import { fitBlends, fitIsEnglish } from './fit-blends';
import { MAIN_LANGUAGES } from './recipe';

/** What stands wherever there are too few rows to do better. */
const UNFITTED: Omit<Calibration, 'svms'> = {
  blends: { english: {}, svm: {}, alone: {} },
  isEnglish: { weights: [1, 0, 0, 0, 0], bias: 1 },
  thresholds: { bullying: 0.3, meant: 0.8, grave: 0.5, selfHarm: 0.5 },
  bars: [],
};

/** An SVM learns from all of a language's rows, where the encoder has time for a few thousand. */
export function trainSvms(corpus: Corpus, sets: readonly string[]): Calibration['svms'] {
  const languages = MAIN_LANGUAGES.filter((language) =>
    corpus.sets({ language }).some((set) => sets.includes(set)),
  );
  return Object.fromEntries(
    languages.map((language) => [language, trainLanguage(corpus, language, language)]),
  );
}

export function calibrate(rows: readonly ReadRow[], svms: Calibration['svms']): Calibration {
  const blends = fitBlends(rows, new Judge({ ...UNFITTED, svms }));
  const thresholds = chooseThresholds(rows, new Judge({ ...UNFITTED, svms, blends })) ?? UNFITTED.thresholds;
  return {
    svms,
    blends,
    thresholds,
    isEnglish: fitIsEnglish(rows) ?? UNFITTED.isEnglish,
    bars: chooseBars(rows),
  };
}
