import { nounModule } from '../runtime';
import { Resources } from './resources.service';

export const ResourcesModule = nounModule('Resources', [Resources]);
