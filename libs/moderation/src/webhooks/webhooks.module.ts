import { nounModule } from '../runtime';
import { Courier } from './courier';
import { Dispatcher } from './dispatcher';
import { Endpoints } from './endpoints.service';
import { Outbox } from './outbox';

export const WebhooksModule = nounModule('Webhooks', [Courier, Dispatcher, Endpoints, Outbox]);
