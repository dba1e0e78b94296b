import { Module } from '@nestjs/common';
import { PipelineModule } from '@upstander/pipeline';
import { HistoryProcessor } from './history.processor';
import { LiveProcessor } from './live.processor';

/** Messages in, verdicts out. */
@Module({ imports: [PipelineModule], providers: [LiveProcessor, HistoryProcessor] })
export class WorkerModule {}
