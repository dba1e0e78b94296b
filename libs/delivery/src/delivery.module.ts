import { Module } from '@nestjs/common';
import { RuntimeModule } from '@upstander/runtime';
import { Dispatcher } from './webhooks/dispatcher';
import { Endpoints } from './webhooks/endpoints.service';
import { Outbox } from './webhooks/outbox';
import { WebhookSender } from './webhooks/webhook-sender';

@Module({
  imports: [RuntimeModule],
  providers: [Dispatcher, Endpoints, Outbox, WebhookSender],
  exports: [Dispatcher, Endpoints, Outbox],
})
export class DeliveryModule {}
