import type { AbuseKind, Attributes, Verdict } from '@upstander/contracts';
import type { Detector } from '../detector';
import { IntentModel } from '../intent/intent-model';
import { withIntents } from '../intent/with-intents';
import { LanguageDetector } from '../language/language.detector';
import { ENGLISH, languageOfWords } from '../language/language';
import { Reader } from '../reading/reader';
import type { CascadeModel } from './cascade-model';
import { Estimator } from './estimator';
import { type Finding, gatherEvidence } from './evidence';
import { judge } from './judgement';
import { spansOf } from './spans';

/** The score from which a draft is questioned, and so needs words to point at. */
const SPANS_FROM_SCORE = 0.17;
const SPANS_FROM_TOXIC = 0.3;

const ATTRIBUTE_OF_KIND: Partial<Record<AbuseKind, keyof Attributes>> = {
  insult: 'insult',
  threat: 'threat',
  incitement: 'threat',
  blackmail: 'threat',
  identity: 'identityAttack',
  sexual: 'sexual',
};

/** The corpus has few threats and no blackmail, so the heads alone would under-rate what a frame has found. */
function raiseAttributes(attributes: Attributes, findings: readonly Finding[]): void {
  for (const { kind, certainty } of findings) {
    if (certainty === 'possible') continue;
    const floor = certainty === 'sure' ? 0.9 : 0.6;
    for (const name of ['toxic', ATTRIBUTE_OF_KIND[kind] ?? 'toxic'] as const) {
      attributes[name] = Math.max(attributes[name], floor);
    }
  }
}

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
    raiseAttributes(attributes, evidence.findings);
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
