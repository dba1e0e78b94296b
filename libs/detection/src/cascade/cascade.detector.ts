import type { AbuseKind, Attributes, Verdict } from '@upstander/contracts';
import type { Detector } from '../detector';
import { IntentModel } from '../intent/intent-model';
import { withIntents } from '../intent/with-intents';
import { LanguageDetector } from '../language/language.detector';
import { ENGLISH, languageOfWords } from '../language/language';
import { Reader } from '../reading/reader';
import type { Reading } from '../reading/word';
import { passagesOf } from '../svm/features';
import { Svm } from '../svm/svm';
import { blend, sigmoid } from './blend';
import type { CascadeModel, Output } from './cascade-model';
import { type Evidence, type Finding, gatherEvidence } from './evidence';
import { type Estimate, judge } from './judgement';
import { pileOf, signalsOf, SPAN_HEAD } from './signals';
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
  private readonly svm: Svm;
  private readonly intents: IntentModel;
  private readonly others: ReadonlyMap<string, Detector>;

  constructor(private readonly model: CascadeModel) {
    this.name = model.name;
    this.reader = new Reader(model.vocabulary);
    this.svm = new Svm(model.svm);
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
    const other = this.others.get(language);
    if (other) return { ...other.classify(text), selfHarm: framed.selfHarm };

    const { thresholds } = this.model;
    const estimate = this.estimate(reading, framed);
    const evidence = withIntents(reading, framed, this.intents.find(reading, framed.excused));
    const { score, severity, kinds } = judge(reading, evidence, estimate, thresholds);
    const { attributes } = estimate;
    raiseAttributes(attributes, evidence.findings);
    const hasSpans =
      score >= Math.min(SPANS_FROM_SCORE, thresholds.bullying) || attributes.toxic >= SPANS_FROM_TOXIC;
    const margins = hasSpans ? reading.words.map((word) => this.svm.wordMargin(word, SPAN_HEAD)) : [];
    return {
      bullying: severity !== 'none',
      score,
      severity,
      attributes,
      kinds,
      selfHarm: evidence.selfHarm,
      spans: hasSpans ? spansOf(reading, evidence, margins, thresholds.span) : [],
      language,
      trusted: language === ENGLISH,
      model: this.name,
    };
  }

  /** A text is as bad as its worst passage, less an allowance for the chances that many passages give to err. */
  private estimate(reading: Reading, evidence: Evidence): Estimate {
    const passages = passagesOf(reading);
    const signals = passages.map(([from, to]) => signalsOf(this.svm, reading, evidence, from, to));
    const worst = (output: Output): number =>
      signals.reduce((most, passage) => Math.max(most, blend(this.model.blends[output], passage)), -Infinity);
    const allowance = Math.log(passages.length);
    const chance = (output: Output): number =>
      reading.words.length === 0 ? 0 : sigmoid(worst(output) - allowance);
    return {
      bullying: chance('bullying'),
      severity: worst('severity'),
      pile: passages.reduce((most, [from, to]) => Math.max(most, pileOf(reading, evidence, from, to)), 0),
      attributes: {
        toxic: chance('toxic'),
        severeToxic: chance('severeToxic'),
        insult: chance('insult'),
        threat: chance('threat'),
        identityAttack: chance('identityAttack'),
        profanity: chance('profanity'),
        sexual: chance('sexual'),
      },
    };
  }
}
