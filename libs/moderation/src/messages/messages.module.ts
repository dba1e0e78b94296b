import { nounModule } from '../runtime';
import { BackPressure } from './back-pressure';
import { Ingest } from './ingest.service';
import { MessageStore } from './message-store';
import { OutcomeReader } from './outcomes.service';

export const MessagesModule = nounModule('Messages', [BackPressure, Ingest, MessageStore, OutcomeReader]);
