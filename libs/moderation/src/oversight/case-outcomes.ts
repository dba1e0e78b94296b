export const CASE_OUTCOMES = `
  select id, author, opened_at, case when status = 'decided' then updated_at end as decided_at,
         'sanction' = any(sources) as automatic, null::boolean as upheld
  from cases`;
