import type { Attributes, Verdict } from '@upstander/contracts';
import type { Classifier } from '@upstander/detection';
import { ATTRIBUTE_NAMES, attributeNamed } from './attributes';
import { PerspectiveRefusal } from './errors';
import { type AnalyzeRequest, textOf } from './requests';

interface Score {
  value: number;
  type: 'PROBABILITY';
}

interface AttributeScores {
  summaryScore: Score;
  spanScores: { begin: number; end: number; score: Score }[];
}

export interface Analysis {
  attributeScores: Record<string, AttributeScores>;
  languages: string[];
  detectedLanguages: string[];
  clientToken?: string;
}

interface Wanted {
  name: string;
  attribute: keyof Attributes;
  threshold: number;
}

interface ScoredSpan {
  begin: number;
  end: number;
  attributes: Attributes;
}

/** Not `Intl.Segmenter`: on Node 20 it copies the text for each sentence, and it needs capitals that chat lacks. */
const SENTENCE_START = /(?=\S)(?<=(?:[.!?…]["'’”)]?\s|\S *\r?\n)\s*)/;

function wantedBy({ requestedAttributes, dropUnsupportedAttributes }: AnalyzeRequest): Wanted[] {
  const requested = Object.entries(requestedAttributes ?? {});
  if (requested.length === 0) {
    throw new PerspectiveRefusal(
      'NO_REQUESTED_ATTRIBUTES',
      'requestedAttributes: must name at least one attribute',
    );
  }
  return requested.flatMap(([name, parameters]) => {
    const attribute = attributeNamed(name);
    if (attribute) return { name, attribute, threshold: parameters?.scoreThreshold ?? 0 };
    if (dropUnsupportedAttributes) return [];
    const detail = `requestedAttributes: ${name} cannot be scored. These can: ${ATTRIBUTE_NAMES.join(', ')}.`;
    throw new PerspectiveRefusal('INVALID_REQUEST', detail);
  });
}

/** The attributes are calibrated on English alone, and a low score for other text would pass for "safe". */
function languageObjection(
  stated: string[],
  verdict: Verdict,
  attribute: string,
): PerspectiveRefusal | undefined {
  const others = stated.filter((language) => !/^en(?:$|[-_])/i.test(language));
  // Google's own words and fields: clients match the message, or drop the named attribute and try again.
  const unsupported = (languages: string[]): PerspectiveRefusal =>
    new PerspectiveRefusal(
      'LANGUAGE_NOT_SUPPORTED_BY_ATTRIBUTE',
      `Attribute ${attribute} does not support request languages: ${languages.join(',')}`,
      {
        languageNotSupportedByAttributeError: {
          ...(stated.length > 0 && { requestedLanguages: stated }),
          detectedLanguages: [verdict.language],
          attribute,
        },
      },
    );

  if (stated.length > 0 && others.length === 0) return undefined;
  if (stated.length > 0 && others.length === stated.length) return unsupported(others);
  if (verdict.trusted) return undefined;
  if (verdict.language !== 'und') return unsupported([verdict.language]);
  return new PerspectiveRefusal(
    'LANGUAGE_DETECTION_FAILED',
    'comment.text: its language cannot be told. If it is English, say so in languages.',
  );
}

async function sentencesOf(text: string, classifier: Classifier): Promise<ScoredSpan[]> {
  const sentences = text.split(SENTENCE_START);
  let end = 0;
  return (await classifier.classify(sentences)).map(({ attributes }, at) => {
    const begin = end;
    end += sentences[at]?.length ?? 0;
    return { begin, end, attributes };
  });
}

function scoresFor(
  { attribute, threshold }: Wanted,
  whole: Attributes,
  spans: ScoredSpan[],
): AttributeScores {
  const score = (attributes: Attributes): Score => ({ value: attributes[attribute], type: 'PROBABILITY' });
  const spanScores = spans.map(({ begin, end, attributes }) => ({ begin, end, score: score(attributes) }));
  return {
    summaryScore: score(whole),
    spanScores: spanScores.filter((span) => span.score.value >= threshold),
  };
}

export async function analyze(request: AnalyzeRequest, classifier: Classifier): Promise<Analysis> {
  const text = textOf(request);
  const wanted = wantedBy(request);
  const [verdict] = (await classifier.classify([text])) as [Verdict];
  const { attributes, language } = verdict;
  const stated = request.languages?.filter(Boolean) ?? [];
  const objection = languageObjection(stated, verdict, wanted[0]?.name ?? '');
  if (objection && !request.dropUnsupportedAttributes) throw objection;

  // Unasked, Perspective gives one span for the whole comment, and some clients read their score from it.
  const spans = request.spanAnnotations
    ? await sentencesOf(text, classifier)
    : [{ begin: 0, end: text.length, attributes }];
  const scored = objection
    ? []
    : wanted.filter(({ attribute, threshold }) => attributes[attribute] >= threshold);
  return {
    attributeScores: Object.fromEntries(
      scored.map((each) => [each.name, scoresFor(each, attributes, spans)]),
    ),
    languages: stated.length > 0 ? stated : [objection ? language : 'en'],
    detectedLanguages: [language],
    clientToken: request.clientToken ?? undefined,
  };
}
