import { nounModule } from '../runtime';
import { Labels } from './labels.service';

export const LabelsModule = nounModule('Labels', [Labels]);
