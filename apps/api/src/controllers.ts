import { SessionController } from './accounts/session.controller';
import { LiveController } from './live/live.controller';
import { MessagesController } from './messages/messages.controller';
import { BacklogController } from './operations/backlog.controller';
import { UsersController } from './users/users.controller';
import { WebhooksController } from './webhooks/webhooks.controller';

/** In the order of the docs page. */
export const CONTROLLERS = [
  MessagesController,
  UsersController,
  WebhooksController,
  BacklogController,
  SessionController,
  LiveController,
  // The probes are added for every role.
];
