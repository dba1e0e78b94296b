import { Module } from '@nestjs/common';
import { AlarmResetter } from './alarm-resetter';
import { BacklogSweeper } from './backlog-sweeper';
import { DraftSweeper } from './draft-sweeper';
import { DecisionSettler } from './decision-settler';
import { GroupBuilder } from './group-builder';
import { MessageGrader } from './message-grader';
import { RecordPurger } from './record-purger';
import { PatternWatcher } from './pattern-watcher';
import { SanctionExpirer } from './sanction-expirer';
import { SuggestionSweeper } from './suggestion-sweeper';
import { TallyFolder } from './tally-folder';
import { WebhookPusher } from './webhook-pusher';

/** Verdicts in; sanctions, cases, expiry and webhooks out. Each provider is one background job. */
@Module({
  providers: [
    MessageGrader,
    BacklogSweeper,
    SanctionExpirer,
    DecisionSettler,
    RecordPurger,
    TallyFolder,
    WebhookPusher,
    DraftSweeper,
    SuggestionSweeper,
    PatternWatcher,
    GroupBuilder,
    AlarmResetter,
    // Any number of graders may run each of these at once.
  ],
})
export class GraderModule {}
