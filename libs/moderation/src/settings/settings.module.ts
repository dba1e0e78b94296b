import { nounModule } from '../runtime';
import { Settings } from './settings.service';

export const SettingsModule = nounModule('Settings', [Settings]);
