import type { Verdict } from '@upstander/contracts';
import type { Detector } from '../detector';
import { IntentModel } from '../intent/intent-model';
import { withIntents } from '../intent/with-intents';
import { LanguageDetector } from '../language/language.detector';
import { ENGLISH, languageOfWords } from '../language/language';
import { Reader } from '../reading/reader';
import { correctAttributes } from './attributes';
import type { CascadeModel } from './cascade-model';
import { Estimator } from './estimator';
import { gatherEvidence } from './evidence';
import { judge } from './judgement';
import { spansOf } from './spans';

/** The score from which a draft is questioned, and so needs words to point at. */
const SPANS_FROM_SCORE = 0.17;
const SPANS_FROM_TOXIC = 0.3;

/** The default: SVM heads and frames, weighed by a calibrated blend. See docs/detection.md. */
export class CascadeDetector implements Detector {
  readonly name: string;
  private readonly reader: Reader;
  private readonly estimator: Estimator;
  private readonly intents: IntentModel;
  private readonly others: ReadonlyMap<string, Detector>;

  constructor(private readonly model: CascadeModel) {
    this.name = model.name;
    this.reader = new Reader(model.vocabulary);
    this.estimator = new Estimator(model);
    this.intents = new IntentModel(model.intents);
    this.others = new Map(
      Object.entries(model.languages).map(([code, file]) => [code, new LanguageDetector(file)]),
    );
  }

  classify(text: string): Verdict {
    const reading = this.reader.read(text);
    const framed = gatherEvidence(reading);
    // An attack in English stays one, however much of another language surrounds it.
    const attacksInEnglish = framed.findings.some(
      ({ certainty, from, to }) => certainty !== 'possible' && to - from > 1,
    );
    const language = attacksInEnglish ? ENGLISH : languageOfWords(reading.words);
    const other = language === ENGLISH ? undefined : this.others.get(language);
    if (other) return { ...other.classify(text), selfHarm: framed.selfHarm };

    const { thresholds } = this.model;
    const estimate = this.estimator.estimate(reading, framed);
    const evidence = withIntents(this.intents, reading, framed, estimate.attributes.threat);
    const { score, severity, kinds } = judge(reading, evidence, estimate, thresholds, () =>
      this.estimator.ownBullying(reading, framed),
    );
    const { attributes } = estimate;
    correctAttributes(attributes, reading, evidence);
    const hasSpans =
      score >= Math.min(SPANS_FROM_SCORE, thresholds.bullying) || attributes.toxic >= SPANS_FROM_TOXIC;
    return {
      bullying: severity !== 'none',
      score,
      severity,
      attributes,
      kinds,
      selfHarm: evidence.selfHarm,
      spans: hasSpans ? spansOf(reading, evidence, this.estimator.spanMargins(reading), thresholds.span) : [],
      language,
      trusted: language === ENGLISH,
      model: this.name,
    };
  }
}
