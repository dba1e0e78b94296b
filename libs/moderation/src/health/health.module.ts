import { nounModule } from '../runtime';
import { Health } from './health.service';

export const HealthModule = nounModule('Health', [Health]);
