import { nounModule } from '../runtime';
import { Backlog } from './backlog.service';
import { Classification } from './classification.service';
import { Doorbell } from './doorbell';
import { Enforcement } from './enforcement.service';
import { GradingFollowers } from './grading-followers';
import { Grading } from './grading.service';

export const PipelineModule = nounModule('Pipeline', [
  Backlog,
  Classification,
  Doorbell,
  Enforcement,
  GradingFollowers,
  Grading,
]);
