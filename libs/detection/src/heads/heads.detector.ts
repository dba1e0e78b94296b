import type { AbuseKind, Attributes, Verdict } from '@upstander/contracts';
import { tokenize } from '@upstander/text';
import { plainSignsOf } from '../cascade/plain-signs';
import type { Detector } from '../detector';
import type { ModelFile } from '../model-file/model-file';
import { type Calibration, type Grade, type Head, HEADS, type Reader, sigmoid } from './heads';
import { joinSpans } from './terms';

const LIKELY = 0.5;
const MEDIUM_SCORE = 0.7;
const KINDS: [keyof Attributes, AbuseKind][] = [
  ['insult', 'insult'],
  ['threat', 'threat'],
  ['identityAttack', 'identity'],
  ['sexual', 'sexual'],
];

/** For the papers that do not grade. `high` needs evidence of its own, and not just a high score. */
function gradeOf(score: number, { threat, severeToxic }: Attributes): Grade {
  if (threat >= LIKELY || severeToxic >= LIKELY) return 'high';
  return score >= MEDIUM_SCORE ? 'medium' : 'low';
}

/** Makes a whole verdict of a paper's model. All of them know English alone. */
export function headsDetector(readerOf: (file: ModelFile) => Reader): (file: ModelFile) => Detector {
  return (file) => {
    const read = readerOf(file);
    const { slopes, intercepts, threshold } = (file.meta as { calibration: Calibration }).calibration;
    return {
      name: file.name,
      classify(text): Verdict {
        const tokens = tokenize(text);
        const reading = read(tokens, text);
        const saysAnything = tokens.some(({ kind }) => kind === 'word' || kind === 'emoji');
        const { bullying: score, ...attributes } = Object.fromEntries(
          HEADS.map((head, at) => [
            head,
            saysAnything ? sigmoid(slopes[at]! * reading.margins[at]! + intercepts[at]!) : 0,
          ]),
        ) as Record<Head, number>;
        const severity = reading.severity ?? (score >= threshold ? gradeOf(score, attributes) : 'none');
        const bullying = severity !== 'none';
        const { spans, matches } =
          bullying || attributes.toxic >= LIKELY ? reading.evidence() : { spans: [] };
        const { language, selfHarm } = plainSignsOf(text);
        return {
          bullying,
          score,
          severity,
          attributes,
          kinds: KINDS.filter(([name]) => bullying && attributes[name] >= LIKELY).map(([, kind]) => kind),
          selfHarm,
          spans: joinSpans(spans),
          ...(matches && { matches }),
          language,
          trusted: language === 'en',
          model: file.name,
        };
      },
    };
  };
}
