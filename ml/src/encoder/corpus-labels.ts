import { CHANCES } from '@upstander/detection/encoder';
import { LABEL_OF_SCORE, type Row } from '../corpus/corpus';
import type { Labels } from './label';

const TEEN_SETS = ['formspring', 'askfm'];
/** Sets in which a row with no label above 0 is not abuse of any kind. */
const BROAD_SETS = [...TEEN_SETS, 'jigsaw', 'goemotions', 'gametox', 'olid', 'cad', 'offendes', 'germeval18', 'told-br', 'paradetox']; // prettier-ignore
const MAY_BE_SELF_HARM = /suicid|myself|\bkms\b|\bdie\b|\bdead\b|\bcut|depress|my life|\bharm|overdos/i;

/** What the set's own raters said. */
export function ratedLabelsOf({ set, labels, severity }: Row): Labels {
  const rated: Labels = severity === undefined ? {} : { ratedSeverity: severity };
  for (const chance of CHANCES) {
    const value = labels[LABEL_OF_SCORE[chance]];
    if (value !== undefined) rated[chance === 'bullying' ? 'ratedBullying' : chance] = value;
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
