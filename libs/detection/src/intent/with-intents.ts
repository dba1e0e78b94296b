import type { AbuseKind } from '@upstander/contracts';
import type { Evidence, Finding } from '../cascade/evidence';
import { Break } from '../reading/breaks';
import { Person, type Reading } from '../reading/word';
import type { Intent, IntentMatch, IntentModel } from './intent-model';

/** A text longer than this, such as a pasted essay, gives more chances to err and needs a wider margin. */
const WORDS_WITHOUT_ALLOWANCE = 40;
/** How fast that margin grows with the logarithm of the length: 400 words need 0.58 more. */
const ALLOWANCE = 0.25;
/** The intent margin that makes a possible frame likely: "there's a rope, you know what to do". */
const MARGIN_FOR_LIKELY = -0.35;
/** The intent margin that makes a likely grave frame sure: "jump off a bridge". */
const MARGIN_FOR_SURE = 0.25;
/** From this chance on the threat head, as for "I will end you", the grave intents gain margin. */
const TELLING_THREAT = 0.07;
/** How much they gain: a chance of 0.5 adds 0.24. */
const THREAT_SUPPORT = 0.55;
/** From this chance on the threat head, a text with no violent or hurtful word is read too: "I will find you". */
const ALARMING_THREAT = 0.15;

function overlaps(finding: Finding, match: IntentMatch): boolean {
  return finding.kind === match.intent && finding.from < match.to && match.from < finding.to;
}

function involves(
  { words }: Reading,
  { excused }: Evidence,
  { from, to }: IntentMatch,
  person: number,
): boolean {
  return words.slice(from, to).some((word, at) => word.person === person && excused[from + at] === 0);
}

/** An attack needs someone to attack, though an order ("find a rope") leaves its "you" unsaid. */
function hasTarget(reading: Reading, evidence: Evidence, match: IntentMatch): boolean {
  if (involves(reading, evidence, match, Person.Addressee)) return true;
  if (match.intent === 'insult' || match.intent === 'exclusion')
    return !involves(reading, evidence, match, Person.Author) || reading.words[match.from]!.text === 'we';
  const isQuestion = (reading.breaks[match.to]! & Break.Question) !== 0;
  if (match.intent === 'blackmail') return !evidence.isReport && !isQuestion;
  return !involves(reading, evidence, match, Person.Author) && !isQuestion;
}

export function isGrave(kind: Intent | AbuseKind): boolean {
  return kind === 'threat' || kind === 'incitement' || kind === 'blackmail';
}

function secondedBy(matches: readonly IntentMatch[], finding: Finding): Finding {
  const margin = matches.find((match) => overlaps(finding, match))?.margin ?? -Infinity;
  if (finding.isDoubted || (finding.kind === 'insult' && margin < 0)) return finding;
  if (finding.certainty === 'possible')
    return margin > MARGIN_FOR_LIKELY ? { ...finding, certainty: 'likely' } : finding;
  return finding.severity !== 'low' && margin > MARGIN_FOR_SURE ? { ...finding, certainty: 'sure' } : finding;
}

/** The threat head learnt from real threats, and the intents from written ones, so each can confirm the other. */
function weighed(matches: readonly IntentMatch[], words: number, threat: number): IntentMatch[] {
  const allowance = ALLOWANCE * Math.log(Math.max(1, words / WORDS_WITHOUT_ALLOWANCE));
  const support =
    words > WORDS_WITHOUT_ALLOWANCE
      ? 0
      : Math.max(0, Math.sqrt(threat) - Math.sqrt(TELLING_THREAT)) * THREAT_SUPPORT;
  return matches
    .map((match) => ({ ...match, margin: match.margin - allowance + (isGrave(match.intent) ? support : 0) }))
    .sort((a, b) => b.margin - a.margin);
}

/**
 * Adds what the intent model finds. Alone it is never sure, so it can open a case but not sanction; where it and a
 * frame agree, the frame becomes one degree more certain.
 */
export function withIntents(
  model: IntentModel,
  reading: Reading,
  evidence: Evidence,
  threat: number,
): Evidence {
  const isCharged = (from: number, to: number): boolean => {
    for (let at = from; at < to; at++)
      if (reading.words[at]!.isCharged && evidence.excused[at] === 0) return true;
    return threat >= ALARMING_THREAT;
  };
  const found = isCharged(0, reading.words.length) ? model.find(reading, evidence.excused) : [];
  if (found.length === 0) return evidence;
  const matches = weighed(found, reading.words.length, threat);
  const findings = evidence.findings.map((finding) => secondedBy(matches, finding));

  const passing = matches.filter(({ margin, from, to }) => margin > 0 && isCharged(from, to));
  const [best] = passing;
  const isSelfHarm =
    best?.intent === 'selfHarm' && !evidence.isReport && involves(reading, evidence, best, Person.Author);
  for (const match of passing) {
    const { intent: kind, from, to } = match;
    if (kind === 'selfHarm' || (isSelfHarm && from < best.to && best.from < to)) continue;
    const isFramed = findings.some(
      ({ certainty, severity }) => certainty !== 'possible' && (severity !== 'low' || !isGrave(kind)),
    );
    if (isFramed || (kind === 'threat' && evidence.isPlay) || !hasTarget(reading, evidence, match)) continue;
    findings.push({
      kind,
      severity: isGrave(kind) ? 'medium' : 'low',
      certainty: 'likely',
      isDoubted: false,
      from,
      to,
    });
  }
  return { ...evidence, findings, selfHarm: evidence.selfHarm || isSelfHarm };
}
