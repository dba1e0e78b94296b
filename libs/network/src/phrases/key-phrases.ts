import type { Mask } from '../privacy/masking';
import { STOP_WORDS } from '../words/stop-words';

export interface Remark {
  readonly author: string;
  readonly text: string;
  /** No phrase is taken from, or across, any of these. */
  readonly masks: readonly Mask[];
}

export interface KeyPhrase {
  readonly phrase: string;
  /** How many messages have it. */
  readonly messages: number;
}

const LONGEST_PHRASE = 3;
const MOST_PHRASES = 24;
/** A phrase is a topic only when two people use it. One person's own words would be a quotation. */
const FEWEST_AUTHORS = 2;
/** A phrase gives way to a longer one that accounts for this much of its use. */
const ABSORBED_SHARE = 0.6;

const segmenter = new Intl.Segmenter('und', { granularity: 'word' });

/** What conversations are about: runs of content words, by how many messages have them and favouring longer ones. */
export function keyPhrases(remarks: readonly Remark[]): KeyPhrase[] {
  const uses = new Map<string, { messages: number; authors: Set<string>; words: number }>();
  for (const remark of remarks) {
    for (const [phrase, words] of phrasesIn(remark)) {
      const use = uses.get(phrase) ?? { messages: 0, authors: new Set(), words };
      use.messages++;
      use.authors.add(remark.author);
      uses.set(phrase, use);
    }
  }

  const ranked = [...uses]
    .filter(([, { authors }]) => authors.size >= FEWEST_AUTHORS)
    .map(([phrase, { messages, words }]) => ({ phrase, messages, score: messages * Math.sqrt(words) }))
    .sort((a, b) => b.score - a.score || a.phrase.localeCompare(b.phrase))
    .slice(0, MOST_PHRASES * 10);
  const isAbsorbed = ({ phrase, messages }: KeyPhrase): boolean =>
    ranked.some(
      (longer) =>
        longer.phrase !== phrase &&
        longer.messages >= ABSORBED_SHARE * messages &&
        ` ${longer.phrase} `.includes(` ${phrase} `),
    );
  return ranked
    .filter((candidate) => !isAbsorbed(candidate))
    .slice(0, MOST_PHRASES)
    .map(({ phrase, messages }) => ({ phrase, messages }));
}

/** Each phrase of a message, once, with its length in words. */
function phrasesIn({ text, masks }: Remark): Map<string, number> {
  const phrases = new Map<string, number>();
  let run: string[] = [];
  for (const { segment, index } of segmenter.segment(text)) {
    if (/^ +$/.test(segment)) continue;
    const word = segment.toLowerCase();
    const isMasked = masks.some(({ start, end }) => start < index + segment.length && end > index);
    if (isMasked || !isContentWord(word)) {
      run = [];
      continue;
    }
    run = [...run, word].slice(-LONGEST_PHRASE);
    run.forEach((_, first) => phrases.set(run.slice(first).join(' '), run.length - first));
  }
  return phrases;
}

/** Words with digits or underscores are more often handles than topics, and bare hiragana is mostly grammar. */
function isContentWord(word: string): boolean {
  return /^[\p{L}\p{M}]{2,30}$/u.test(word) && !/^\p{sc=Hiragana}+$/u.test(word) && !STOP_WORDS.has(word);
}
