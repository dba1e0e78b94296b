const MOST_TARGETS = 10;

interface Addressed {
  author: string;
  target?: string | null;
  mentions?: readonly string[] | null;
}

/** Who a message is aimed at, the likeliest first: its target, or failing that the people it mentions. */
export function targetsOf({ author, target, mentions }: Addressed): string[] {
  if (target != null && target !== author) return [target];
  return [...new Set(mentions)].filter((person) => person !== author).slice(0, MOST_TARGETS);
}
