import { nounModule } from '../runtime';
import { ActiveDetector } from './active-detector';
import { ModelStore } from './model-store';
import { Models } from './models.service';
import { Phrases } from './phrases.service';
import { Training } from './training.service';

export const ModelsModule = nounModule('Models', [ActiveDetector, Models, ModelStore, Phrases, Training]);
