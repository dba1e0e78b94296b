import { eventually } from './eventually';

/** Moves the thresholds round this text's score, so that it is mild whatever the weights are. */
export async function makeMild(upstander, text: string) {
  const { score } = (await upstander.platform.post('/v1/classify', { text })).body;
  const reviseAbove = score + 0.001;
  await upstander.sql(
    `with changed as (update policies set policy = jsonb_set(policy, '{drafts}', $1))
     select pg_notify('upstander', 'policy')`,
    [{ confirmAt: Math.min(0.17, score), reviseAbove, waitSeconds: 60 }],
  );
  await eventually(
    async () => (await upstander.platform.get('/v1/drafts/rules')).body.reviseAbove === reviseAbove,
  );
}

/** Ages an author's drafts, as if the time had gone by on the server. */
export function ageDrafts(upstander, author: string, seconds: number) {
  return upstander.sql(
    'update drafts set ready_at = ready_at - make_interval(secs => $2) where author = $1',
    [author, seconds],
  );
}
