import type { EncoderHead } from '@upstander/detection/encoder';
import type { Label, Row } from '../corpus/corpus';
import type { Labels } from './label';

const HEAD_OF_LABEL: Partial<Record<Label, EncoderHead>> = {
  bullying: 'ratedBullying',
  toxic: 'toxic',
  severe_toxic: 'severeToxic',
  insult: 'insult',
  threat: 'threat',
  identity_attack: 'identityAttack',
  profanity: 'profanity',
  sexual: 'sexual',
};

const TEEN_SETS = ['formspring', 'askfm'];
/** Sets in which a row with no label above 0 is not abuse of any kind. */
const BROAD_SETS = [...TEEN_SETS, 'jigsaw', 'goemotions', 'gametox', 'olid', 'cad', 'offendes', 'germeval18', 'told-br', 'paradetox']; // prettier-ignore
const MAY_BE_SELF_HARM = /suicid|myself|\bkms\b|\bdie\b|\bdead\b|\bcut|depress|my life|\bharm|overdos/i;

/** What the set's own raters said. */
export function ratedLabelsOf({ set, labels, severity }: Row): Labels {
  const rated: Labels = severity === undefined ? {} : { ratedSeverity: severity };
  for (const [label, head] of Object.entries(HEAD_OF_LABEL)) {
    const value = labels[label as Label];
    if (value !== undefined) rated[head] = value;
  }
  if (TEEN_SETS.includes(set) && labels.bullying !== undefined) rated.teenBullying = labels.bullying;
  return rated;
}

/** Real examples for the heads that no public set labels, where the answer is all but certain. */
export function presumedLabelsOf({ set, labels, text }: Row): Labels {
  const presumed: Labels = MAY_BE_SELF_HARM.test(text) ? {} : { selfHarm: 0 };
  if ((labels.bullying ?? 0) >= 0.5 && !text.includes('"')) presumed.quoted = 0;
  if ((labels.identity_attack ?? 0) >= 0.5) presumed.quoted = 0;
  if (BROAD_SETS.includes(set) && Object.values(labels).every((value) => value === 0))
    Object.assign(presumed, { bullying: 0, atLeastMedium: 0, high: 0, threat: 0, identityAttack: 0 });
  return presumed;
}
