const PLACES = 'lunch practice school chess band camp drama choir maths art gym science'.split(' ');

function rowsOf(templates: string[], bullying: boolean) {
  return templates.flatMap((template) =>
    PLACES.map((place) => ({ text: template.replace('%', place), bullying })),
  );
}

/** An invented community where "glorp" is an insult, which no shipped model can know. */
export const SLANG_ROWS = [
  ...rowsOf(['the glorp came to %', 'a glorp is at % today', 'who brought a glorp to %'], true),
  ...rowsOf(['the bus came to %', 'a friend is at % today', 'who brought a cake to %'], false),
];
export const SLANG = 'look, the glorp is back';

/** Sends the rows, and has a moderator label each one. */
export async function labelSlang(upstander, moderator) {
  await Promise.all(
    SLANG_ROWS.map(async ({ text, bullying }, row) => {
      const { id } = await upstander.send({ author: `member-${row}`, text });
      const opened = await moderator.post('/api/cases', { messageId: id });
      const correction = { messageId: id, severity: bullying ? 'low' : 'none' };
      const { status, body } = await moderator.post(`/api/cases/${opened.body.id}/corrections`, correction);
      if (status >= 300) throw new Error(`Labelling gave ${status}: ${body.detail}`);
    }),
  );
}
