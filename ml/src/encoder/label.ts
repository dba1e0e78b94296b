import { ABUSE_KINDS, type AbuseKind } from '@upstander/contracts';
import type { EncoderHead } from '@upstander/detection/encoder';

/** From 0 to 1. An absent head is unknown. */
export type Labels = Partial<Record<EncoderHead, number>>;

const OTHER_TAGS = ['harmless', 'borderline', 'quoted', 'self_harm'];
const GRAVE_KINDS: readonly AbuseKind[] = ['threat', 'incitement', 'blackmail', 'doxxing'];
const BORDERLINE = 0.3;

/** Reads the notation of ml/encoder/labels/README.md, such as `threat+insult:high`. */
export function parseLabel(label: string): Labels {
  const [tagged = '', severity, ...rest] = label.split(':');
  const tags = tagged.split('+');
  const kinds = ABUSE_KINDS.filter((kind) => tags.includes(kind));
  const isKnown = (tag: string): boolean => OTHER_TAGS.includes(tag) || kinds.some((kind) => kind === tag);
  const isGraded = severity === undefined || (kinds.length > 0 && /^(low|medium|high)$/.test(severity));
  if (!tags.every(isKnown) || !isGraded || rest.length > 0) throw new Error(`"${label}" is not a label.`);

  const isGrave = severity ? severity !== 'low' : kinds.some((kind) => GRAVE_KINDS.includes(kind));
  const labels: Labels = {
    bullying: Number(kinds.length > 0),
    atLeastMedium: Number(isGrave),
    selfHarm: Number(tags.includes('self_harm')),
    quoted: Number(tags.includes('quoted') && kinds.length === 0),
  };
  if (severity !== undefined || !isGrave) labels.high = Number(severity === 'high');
  for (const kind of ABUSE_KINDS) labels[`kind.${kind}`] = Number(kinds.includes(kind));
  if (tags.includes('borderline') && kinds.length === 0) labels.bullying = labels['kind.insult'] = BORDERLINE;
  return labels;
}

/** What a label says of the heads that the public sets teach, where it says anything. */
export function impliedLabelsOf(labels: Labels): Labels {
  const implied: Labels = {
    threat: Math.max(labels['kind.threat']!, labels['kind.incitement']!, labels['kind.blackmail']!),
    identityAttack: labels['kind.identity']!,
  };
  if (labels.bullying === 0) return { ...implied, ratedBullying: 0, insult: 0 };
  if (labels.bullying !== 1) return implied;
  if (labels['kind.insult'] === 1) implied.insult = 1;
  if (labels['kind.sexual'] === 1) implied.sexual = 1;
  return { ...implied, ratedBullying: 1, toxic: 1 };
}
