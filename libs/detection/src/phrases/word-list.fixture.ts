import type { Severity } from '@upstander/contracts';
import type { Detector } from '../detector';

/** For tests of what wraps a model: a model whose every verdict can be foreseen. The first word found decides. */
export function wordListDetector(words: Record<string, [Severity, number]>, harmlessScore = 0.02): Detector {
  return {
    name: 'word-list',
    classify(text) {
      const word = Object.keys(words).find((listed) => text.toLowerCase().includes(listed)) ?? '';
      const [severity, score] = words[word] ?? ['none', harmlessScore];
      const start = text.toLowerCase().indexOf(word);
      return {
        bullying: severity !== 'none',
        score,
        severity,
        attributes: {
          toxic: score,
          severeToxic: 0,
          insult: 0,
          threat: 0,
          identityAttack: 0,
          profanity: 0,
          sexual: 0,
        },
        kinds: [],
        selfHarm: text.includes('hurt myself'),
        spans: word ? [{ start, end: start + word.length }] : [],
        language: 'en',
        trusted: true,
        model: 'word-list',
      };
    },
  };
}
