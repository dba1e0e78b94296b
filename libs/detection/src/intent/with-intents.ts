import type { Evidence, Finding } from '../cascade/evidence';
import { Break } from '../reading/breaks';
import { Person, type Reading } from '../reading/word';
import type { IntentMatch } from './intent-model';

/** A long text gives many more chances to err, so it takes a wider margin. */
const WORDS_WITHOUT_ALLOWANCE = 40;
const ALLOWANCE = 0.25;
const MARGIN_FOR_LIKELY = -0.35;
const MARGIN_FOR_SURE = 0.1;
const SHORT_ORDER = 12;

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

/** An attack needs someone to attack, though a short order ("find a rope") leaves its "you" unsaid. */
function hasTarget(reading: Reading, evidence: Evidence, match: IntentMatch): boolean {
  if (involves(reading, evidence, match, Person.Addressee)) return true;
  if (match.intent === 'insult' || match.intent === 'exclusion')
    return !involves(reading, evidence, match, Person.Author) || reading.words[match.from]!.text === 'we';
  const isQuestion = (reading.breaks[match.to]! & Break.Question) !== 0;
  if (match.intent === 'blackmail') return !evidence.isReport && !isQuestion;
  return (
    match.to - match.from <= SHORT_ORDER && !involves(reading, evidence, match, Person.Author) && !isQuestion
  );
}

/**
 * Adds what the intent model found. Alone it is never sure, so it can open a case but not sanction; where it and a
 * frame agree, the frame becomes one degree more certain.
 */
export function withIntents(reading: Reading, evidence: Evidence, matches: readonly IntentMatch[]): Evidence {
  if (matches.length === 0) return evidence;
  const allowance = ALLOWANCE * Math.log(Math.max(1, reading.words.length / WORDS_WITHOUT_ALLOWANCE));
  const findings = evidence.findings.map((finding): Finding => {
    const margin = (matches.find((match) => overlaps(finding, match))?.margin ?? -Infinity) - allowance;
    if (finding.isDoubted || (finding.kind === 'insult' && margin < 0)) return finding;
    if (finding.certainty === 'possible')
      return margin > MARGIN_FOR_LIKELY ? { ...finding, certainty: 'likely' } : finding;
    return finding.severity !== 'low' && margin > MARGIN_FOR_SURE
      ? { ...finding, certainty: 'sure' }
      : finding;
  });

  const passing = matches.filter(({ margin }) => margin > allowance).sort((a, b) => b.margin - a.margin);
  const selfHarm = passing.find(({ intent }) => intent === 'selfHarm');
  const isSelfHarm =
    selfHarm !== undefined &&
    passing[0] === selfHarm &&
    !evidence.isReport &&
    involves(reading, evidence, selfHarm, Person.Author);
  for (const match of passing) {
    const { intent: kind, from, to } = match;
    if (isSelfHarm && from < selfHarm.to && selfHarm.from < to) continue;
    const isCharged = reading.words
      .slice(from, to)
      .some((word, at) => word.isCharged && evidence.excused[from + at] === 0);
    if (kind === 'selfHarm' || !isCharged || !hasTarget(reading, evidence, match)) continue;
    const isGrave = kind !== 'insult' && kind !== 'exclusion';
    const isFramed = findings.some(
      (finding) => finding.certainty !== 'possible' && (finding.severity !== 'low' || !isGrave),
    );
    if (isFramed || (kind === 'threat' && evidence.isPlay)) continue;
    findings.push({
      kind,
      severity: isGrave ? 'medium' : 'low',
      certainty: 'likely',
      isDoubted: false,
      from,
      to,
    });
  }
  return { ...evidence, findings, selfHarm: evidence.selfHarm || isSelfHarm };
}
