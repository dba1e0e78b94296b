import { nounModule } from '../runtime';
import { ActiveDetector } from './active-detector';

export const ModelsModule = nounModule('Models', [ActiveDetector]);
