import { ForwardMigration } from './forward-migration';

/**
 * Postgres's parser takes every character outside ASCII for a letter under the C locale, and `a/b` or `<a>` for one
 * token under any. So punctuation becomes a space, and an emoji a word of its own. `SQL_ASCII` has no characters to name.
 */
const SEARCH = String.raw`
  create function searchable(text) returns text language sql immutable strict parallel safe as $$
    select case when getdatabaseencoding() = 'UTF8' then
      regexp_replace(
        regexp_replace(lower($1),
          '[!-/:-@[-\u0060{-\u00a9\u00ab-\u00b4\u00b6-\u00b9\u00bb-\u00bf\u00d7\u00f7\u060c\u061b\u061f\u06d4\u0964\u0965'
          '\u2000-\u206f\u20a0-\u20ff\u2e00-\u2e7f\u3000-\u3004\u3008-\u3020\u30fb\ufe00-\ufe6f\ufeff-\uff0f\uff1a-\uff20'
          '\uff3b-\uff40\uff5b-\uff65\ufffc\ufffd\U000e0000-\U000e01ef]', ' ', 'g'),
        '[\u2122\u2190-\u2bff\U0001f000-\U0001faff]', ' \& ', 'g')
    else regexp_replace(lower($1), '[!-/:-@[-\x60{-~]', ' ', 'g') end
  $$;

  -- An erased target's id was taken out of the index, and must not come back from the text.
  update case_messages set words = strip(to_tsvector('simple', searchable(
    case when cases.target like 'erased:%' then array_to_string(tsvector_to_array(words), ' ') else messages.text end
  )))
  from cases, messages where cases.id = case_id and seq = message_seq and words is not null;
`;

/** The conditions are those of the queues' indexes. The planner inlines the function, and so can match them. */
const QUEUES = `
  create function in_queue(queue text, stage text, severity text, sources text[]) returns boolean
  language sql immutable parallel safe as $$
    select case queue
      when 'all' then stage <> 'decided'
      when 'urgent' then stage = 'waiting' and severity = 'high'
      when 'medium' then stage = 'waiting' and severity <> 'high' and sources @> '{sanction}'
      when 'held' then stage = 'waiting' and sources && '{held,staff}'
      when 'reports' then stage = 'waiting' and sources @> '{report}'
      when 'appeals' then stage in ('waiting', 'appealed') and sources @> '{appeal}'
      when 'patterns' then stage = 'waiting' and sources @> '{pattern}'
      when 'help' then stage = 'waiting' and sources @> '{help}'
      when 'escalated' then stage = 'escalated'
      when 'decided' then stage = 'decided'
    end
  $$;
`;

/** No install writes 100 events a millisecond, and at that rate the sequence stays under 2^53 for centuries. */
const SEQUENCE = `
  create function raise_event_sequence() returns bigint language sql as $$
    select setval('events_seq_seq',
      greatest(nextval('events_seq_seq'), (extract(epoch from clock_timestamp()) * 100000)::bigint))
  $$;
`;

const OPERATIONS = `
  create view all_tallies as select * from tallies union all select * from new_tallies;

  alter table endpoints add paused_until timestamptz;

  create unlogged table grading_progress (history boolean primary key, graded_at timestamptz not null);
`;

export class Hosting1797700700000 extends ForwardMigration {
  readonly name = 'Hosting1797700700000';
  protected readonly sql = SEARCH + QUEUES + SEQUENCE + OPERATIONS;
}
