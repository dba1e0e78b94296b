export { DeliveryModule } from './delivery.module';
export { Dispatcher } from './webhooks/dispatcher';
export { Endpoints } from './webhooks/endpoints.service';
export { Outbox } from './webhooks/outbox';
