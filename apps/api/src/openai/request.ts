import { describeInvalid, LIMITS, messageText, omittable } from '@upstander/contracts';
import { Refusal } from '@upstander/runtime';
import { z } from 'zod';

const part = z.discriminatedUnion('type', [
  z.object({ type: z.literal('text'), text: z.string() }),
  z.object({ type: z.literal('image_url') }),
]);

const listOf = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> =>
  z.array(item).min(1).max(LIMITS.batchMessages);

export const moderationRequestSchema = z.object({
  input: z.union([z.string(), listOf(z.string()), listOf(part)], {
    error: `must be a string, or a list of 1 to ${LIMITS.batchMessages} strings or text parts`,
  }),
  model: omittable(z.string()).describe('Ignored: the active model answers.'),
});
export type ModerationRequest = z.output<typeof moderationRequestSchema>;

function textOfPart(item: string | z.output<typeof part>, index: number): string {
  if (typeof item === 'string') return item;
  if (item.type === 'text') return item.text;
  throw new Refusal(
    'invalid',
    `input[${index}]: images cannot be scored, so nothing in this request was. Send text alone.`,
  );
}

/** Each string gets a result of its own, while parts make up one input and get one between them. */
export function textsOf({ input }: ModerationRequest): string[] {
  const items = [input].flat();
  const pieces = items.map(textOfPart);
  const texts = typeof items[0] === 'string' ? pieces : [pieces.join('\n')];
  for (const text of texts) {
    const { error } = messageText.safeParse(text);
    if (error) throw new Refusal('invalid', describeInvalid(error, 'input'));
  }
  return texts;
}
