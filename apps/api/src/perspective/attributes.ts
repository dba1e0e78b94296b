import type { Attributes } from '@upstander/contracts';

const ATTRIBUTES = new Map<string, keyof Attributes>([
  ['TOXICITY', 'toxic'],
  ['SEVERE_TOXICITY', 'severeToxic'],
  ['IDENTITY_ATTACK', 'identityAttack'],
  ['INSULT', 'insult'],
  ['PROFANITY', 'profanity'],
  ['THREAT', 'threat'],
  ['SEXUALLY_EXPLICIT', 'sexual'],
]);

export const ATTRIBUTE_NAMES = [...ATTRIBUTES.keys()];

/** Our attribute for one of Perspective's names, if we score it. */
export function attributeNamed(name: string): keyof Attributes | undefined {
  return ATTRIBUTES.get(name === 'TOXICITY_FAST' ? 'TOXICITY' : name.replace(/_EXPERIMENTAL$/, ''));
}
