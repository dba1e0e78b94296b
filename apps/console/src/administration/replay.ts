import { notifications } from '@mantine/notifications';
import type { Replay } from '@upstander/contracts';
import { api, refresh } from '../api';
import { formatCount } from '../ui';

export function useReplay(id: string): (replay: Replay) => void {
  const { mutate } = api.useMutation('post', '/v1/webhooks/{id}/replay', {
    onSuccess: ({ queued }) => {
      notifications.show({ message: `${formatCount(queued, 'event')} will be sent again.` });
      return refresh('/v1/webhooks', '/v1/webhooks/{id}/deliveries');
    },
  });
  return (body) => mutate({ params: { path: { id } }, body });
}
