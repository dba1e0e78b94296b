import { Injectable } from '@nestjs/common';
import { storable } from '@upstander/contracts';
import { Database } from '@upstander/storage';

/** Scores that a platform says a text should have had, kept for `upstander train`. */
@Injectable()
export class Suggestions {
  constructor(private readonly database: Database) {}

  /** A text has one row, so a repeated request adds no weight and a later opinion replaces an earlier one. */
  async keep(text: string, scores: Record<string, number>): Promise<void> {
    await this.database.run`
      insert into score_suggestions (text, digest, scores)
      values (${storable(text)}, sha256(convert_to(${storable(text)}, 'UTF8')), ${JSON.stringify(scores)}::jsonb)
      on conflict (digest) do update set scores = score_suggestions.scores || excluded.scores, created_at = now()`;
  }

  /** A suggestion names no author, so erasing a person cannot find it. It must not be kept for ever. */
  async forgetOld(): Promise<void> {
    await this.database.run`delete from score_suggestions where created_at < now() - interval '1 year'`;
  }
}
