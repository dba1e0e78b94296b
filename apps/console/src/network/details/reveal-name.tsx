import { Button, Group, Modal, Stack, Text, Textarea } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconEye } from '@tabler/icons-react';
import { SHORTEST_REASON } from '@upstander/contracts';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { api } from '../../api';
import { UserText } from '../../ui';

interface RevealProps {
  groupId: number;
  pseudonym: string;
}

/** The name lives only as long as this form, so that it cannot be left on screen beside the map. */
function RevealForm({ groupId, pseudonym, onClose }: RevealProps & { onClose: () => void }): ReactNode {
  const [reason, setReason] = useState('');
  const reveal = api.useMutation('post', '/api/network/groups/{id}/people/{pseudonym}/reveal', {
    meta: { showsError: true },
    gcTime: 0,
  });
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    reveal.mutate({ params: { path: { id: groupId, pseudonym } }, body: { reason } });
  };

  if (reveal.data) {
    return (
      <Stack>
        <Text role="status">
          {pseudonym} is{' '}
          <b>
            <UserText>{reveal.data.userId}</UserText>
          </b>
        </Text>
        <Text size="sm" c="dimmed">
          The audit log has your reason. The name is hidden again when you close this.
        </Text>
        <Group justify="flex-end">
          <Button autoFocus onClick={onClose}>
            Done
          </Button>
        </Group>
      </Stack>
    );
  }
  return (
    <form onSubmit={submit}>
      <Textarea
        label="Why do you need the name?"
        description={`At least ${SHORTEST_REASON} characters. It goes in the audit log with your email and the time.`}
        data-autofocus
        rows={3}
        maxLength={1_000}
        value={reason}
        error={reveal.error?.detail}
        onChange={({ target }) => setReason(target.value)}
      />
      <Group justify="flex-end" mt="md">
        <Button variant="default" onClick={onClose}>
          Cancel
        </Button>
        <Button type="submit" loading={reveal.isPending} disabled={reason.trim().length < SHORTEST_REASON}>
          Reveal
        </Button>
      </Group>
    </form>
  );
}

export function RevealName(props: RevealProps): ReactNode {
  const [opened, { open, close }] = useDisclosure();
  return (
    <div>
      <Button variant="default" leftSection={<IconEye size={16} aria-hidden />} onClick={open}>
        Reveal name
      </Button>
      <Modal opened={opened} onClose={close} title={`Reveal who ${props.pseudonym} is`}>
        <RevealForm {...props} onClose={close} />
      </Modal>
    </div>
  );
}
