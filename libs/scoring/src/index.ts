export { type Label, Labels } from './labels/labels.service';
export { ActiveDetector } from './models/active-detector';
export { Models } from './models/models.service';
export { Phrases } from './models/phrases.service';
export { Training } from './models/training.service';
export { ScoringModule } from './scoring.module';
export { Suggestions } from './suggestions/suggestions.service';
