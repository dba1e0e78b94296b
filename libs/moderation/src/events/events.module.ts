import { nounModule } from '../runtime';
import { EventLog } from './event-log';

export const EventsModule = nounModule('Events', [EventLog]);
