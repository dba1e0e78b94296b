/** Decides the newest case against a person, skipping the wait in which it could be undone. Gives the case's id. */
export async function decideCaseOf(upstander, moderator, author: string, outcome: string) {
  const [{ id, revision }] = await upstander.sql(
    'select id, revision from cases where author = $1 order by id desc',
    [author],
  );
  const { status, body } = await moderator.post(`/api/cases/${id}/decision`, { outcome, revision });
  if (status >= 300) throw new Error(`Deciding gave ${status}: ${body.detail}`);
  await moderator.post('/api/decisions/apply', { ids: [body.id] });
  return id;
}
