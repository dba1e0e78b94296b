import type { Row } from '../../corpus/corpus';
import { Random } from '../random';
import { SLOTS, TEMPLATES } from './templates';

const DRAWS_A_TEMPLATE = 6;

function fill(template: string, random: Random): string {
  const filled = template.replace(/\{([^{}]+)\}/g, (_, slot: string) =>
    random.pick((SLOTS[slot] ?? slot).split('|')),
  );
  return filled === template ? filled : fill(filled, random);
}

/** Model-written, model-labelled sentences of the kinds that the corpus lacks. They are never used to measure. */
export function writtenRows(): Row[] {
  const random = new Random();
  return TEMPLATES.flatMap(({ labels, templates }) => {
    const texts = templates
      .trim()
      .split(/\s*\n\s*/)
      .flatMap((template) => Array.from({ length: DRAWS_A_TEMPLATE }, () => fill(template, random)));
    return [...new Set(texts)].map((text) => ({
      id: text,
      set: 'written',
      text,
      split: 'train' as const,
      labels,
    }));
  });
}
