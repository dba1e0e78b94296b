/**
 * A made-up platform of `messages` messages, written straight into the tables. People, threads and cases all grow
 * with it: each person writes 50 messages, and every twentieth message has a case, three in four of them open.
 */
export function seedStatements(messages: number): string {
  const people = messages / 50;
  const attributes = ['toxic', 'severeToxic', 'insult', 'threat', 'identityAttack', 'profanity', 'sexual'];
  const verdict = JSON.stringify({
    attributes: Object.fromEntries(attributes.map((name) => [name, 0.5])),
    kinds: [],
    selfHarm: false,
    spans: [{ start: 0, end: 4 }],
    language: 'en',
    trusted: true,
    model: 'default',
  });
  return [
    'select setseed(0.5)',
    // The word "everyN" is in one case out of N.
    `insert into messages (seq, id, author, target, aimed_at, thread, text, observe, history, sent_at)
     select n, 'm' || n, 'p' || author, 'p' || target, 'p' || target, 't' || n / 10,
            concat_ws(' ', 'some words about', 'w' || (random() * 5000)::int, 'and', 'w' || (random() * 5000)::int,
                      case when random() < 0.2 then 'every5' end, case when random() < 0.01 then 'every100' end,
                      case when random() < 0.001 then 'every1000' end),
            false, false, now() - interval '60 days' * (1 - n::float8 / ${messages})
     from generate_series(1, ${messages}) n,
          lateral (select abs(hashint4(n)) % ${people} as author) a,
          lateral (select (author + abs(hashint4(-n)) % 21 + ${people} - 10) % ${people} as target) t`,
    `insert into verdicts
     select n, severity <> 'none', score, severity,
            '${verdict}'::jsonb || jsonb_build_object('bullying', severity <> 'none', 'score', score, 'severity', severity)
     from (select n, random() as score,
                  case when n % 20 > 0 then 'none' when n % 200 = 0 then 'high' when n % 60 = 0 then 'low' else 'medium' end as severity
           from generate_series(1, ${messages}) n) graded`,
    `insert into responses
     select message_seq, case severity when 'high' then 'ban' when 'medium' then 'suspend' when 'low' then 'review' else 'allow' end,
            true, null, '{}', 1, now() from verdicts`,
    `insert into edges (author, target, day, messages, abusive)
     select author, target, extract(epoch from sent_at)::int / 86400, count(*), count(*) filter (where seq % 20 = 0)
     from messages group by 1, 2, 3 order by 1, 2, 3`,
    'insert into strikes select seq, author, target, true, sent_at from messages where seq % 20 = 0',
    `insert into cases (id, subject, author, target, status, outcome, severity, priority, sources, escalated, report_weight,
                        opened_at, waiting_since, updated_at)
     select n, 'case ' || n, author, target, case when n % 4 = 1 then 'decided' else 'open' end,
            case when n % 8 = 1 then 'upheld' when n % 8 = 5 then 'lifted' end,
            severity, array_position('{low,medium,high}', severity) * 10 + score,
            array_remove(array[case when severity = 'low' then 'held' else 'sanction' end, case when n % 7 = 0 then 'report' end,
                               case when n % 53 = 0 then 'appeal' end, case when n % 31 = 0 then 'pattern' end,
                               case when n % 101 = 0 then 'help' end], null),
            n % 199 = 0, case when n % 7 = 0 then score * 2 else 0 end, sent_at, sent_at, sent_at
     from generate_series(1, ${messages / 20}) n join messages on seq = n * 20 join verdicts on message_seq = seq`,
    `insert into case_messages (case_id, message_seq, priority, words)
     select cases.id, seq, priority, strip(to_tsvector('simple', text)) from cases join messages on seq = cases.id * 20`,
    `insert into sanctions (id, person, case_id, message_seq, until, reasons, applied_at)
     select gen_random_uuid(), author, id, id * 20, case when severity = 'medium' then now() + interval '1 hour' * (1 + random() * 23) end,
            '{}', opened_at from cases where sources @> '{sanction}'`,
    `insert into reports (message_seq, reporter, weight, case_id)
     select id * 20, target, report_weight, id from cases where sources @> '{report}'`,
    `insert into decisions (case_id, staff_id, outcome, revision, message_seqs, sanction_ids, waiting_since, decided_at, due_at, applied_at)
     select id, (select min(id) from staff), outcome, 1, array[id * 20], '{}', opened_at, now(), now(), now()
     from cases where outcome is not null`,
  ].join(';');
}
