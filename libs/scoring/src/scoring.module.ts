import { Module } from '@nestjs/common';
import { RuntimeModule } from '@upstander/runtime';
import { Labels } from './labels/labels.service';
import { ActiveDetector } from './models/active-detector';
import { ModelStore } from './models/model-store';
import { Models } from './models/models.service';
import { Phrases } from './models/phrases.service';
import { Training } from './models/training.service';
import { Suggestions } from './suggestions/suggestions.service';

@Module({
  imports: [RuntimeModule],
  providers: [ActiveDetector, Labels, ModelStore, Models, Phrases, Suggestions, Training],
  exports: [ActiveDetector, Labels, Models, Phrases, Suggestions, Training],
})
export class ScoringModule {}
