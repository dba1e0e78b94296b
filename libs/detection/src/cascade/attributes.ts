import type { AbuseKind, Attributes } from '@upstander/contracts';
import { Break } from '../reading/breaks';
import { Group, type Reading } from '../reading/word';
import { rounded } from './blend';
import type { Evidence } from './evidence';

const ATTRIBUTE_OF_KIND: Partial<Record<AbuseKind, keyof Attributes>> = {
  insult: 'insult',
  threat: 'threat',
  incitement: 'threat',
  blackmail: 'threat',
  identity: 'identityAttack',
  sexual: 'sexual',
};

/** Scales `identityAttack` for "you people are vermin". Not 0, as no lexicon knows every name for a group. */
const ODDS_WITH_NO_IDENTITY = 0.2;
/** The least `toxic`, and attribute of its kind, for a sure finding: "I will slit your throat". */
const SURE_ATTRIBUTE_FLOOR = 0.9;
/** The same for a likely finding: "I know where you live". */
const LIKELY_ATTRIBUTE_FLOOR = 0.6;

/** Whether the author names an identity in their own voice, and not in words that they quote or deny. */
function namesIdentity({ words, breaks }: Reading, { excused }: Evidence): boolean {
  const lastQuote = breaks.findLastIndex((before) => (before & Break.Quote) !== 0);
  let isQuoted = false;
  for (let at = 0; at < words.length; at++) {
    if ((breaks[at]! & Break.Quote) !== 0) isQuoted = !isQuoted && at < lastQuote;
    const { group } = words[at]!;
    if ((group === Group.Identity || group === Group.Slur) && !isQuoted && excused[at] === 0) return true;
  }
  return false;
}

/** Corrects the heads' estimates, in place, by what the frames know. */
export function correctAttributes(attributes: Attributes, reading: Reading, evidence: Evidence): void {
  if (!namesIdentity(reading, evidence)) {
    const chance = attributes.identityAttack * ODDS_WITH_NO_IDENTITY;
    attributes.identityAttack = rounded(chance / (chance + 1 - attributes.identityAttack));
  }
  // The corpus has few threats and no blackmail, so the heads alone would under-rate what a frame has found.
  for (const { kind, certainty } of evidence.findings) {
    if (certainty === 'possible') continue;
    const floor = certainty === 'sure' ? SURE_ATTRIBUTE_FLOOR : LIKELY_ATTRIBUTE_FLOOR;
    for (const name of ['toxic', ATTRIBUTE_OF_KIND[kind] ?? 'toxic'] as const) {
      attributes[name] = Math.max(attributes[name], floor);
    }
  }
}
