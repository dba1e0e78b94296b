import { correctedClassifier } from '../correction';
import type { Classifier } from '../detector';
import { isGraveToBoth } from './decision';

/** A word-based model whose grave verdicts say whether the encoder agrees, so that it never sanctions alone. */
export function confirmedBy(encoder: Classifier, base: Classifier): Classifier {
  return correctedClassifier(
    base.name,
    base,
    (text, verdict) => {
      if (!verdict.trusted || (verdict.severity !== 'medium' && verdict.severity !== 'high')) return verdict;
      return {
        text,
        finish: ({ graveTo, selfHarm }) => ({
          ...verdict,
          selfHarm: verdict.selfHarm || selfHarm,
          // The encoder alone also finds quoted abuse grave, so only what `default` could sanction counts.
          graveTo: isGraveToBoth(graveTo) ? ['words', 'encoder'] : ['words'],
        }),
      };
    },
    encoder,
  );
}
