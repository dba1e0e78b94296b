import { Button, Group, Modal, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import { api } from '../../api';
import { Loaded, Page } from '../../ui';
import { SetupForm } from './setup-form';

export default function GroupSetupPage(): ReactNode {
  const navigate = useNavigate();
  const id = Number(useParams().id);
  const params = { path: { id } };
  const [asking, ask] = useDisclosure();
  // The form takes its values once, so they must not come from an earlier visit.
  const setup = api.useQuery('get', '/api/network/groups/{id}/setup', { params }, { gcTime: 0 });
  const change = api.useMutation('put', '/api/network/groups/{id}/setup', {
    meta: { showsError: true },
    onSuccess: () => navigate(`/network/${id}`),
  });
  const remove = api.useMutation('delete', '/api/network/groups/{id}', {
    onSuccess: () => navigate('/network'),
  });

  return (
    <Page
      title="Set up the group"
      actions={
        <Button variant="outline" color="red" onClick={ask.open}>
          Delete group
        </Button>
      }
    >
      <Loaded query={setup}>
        {(initial) => (
          <SetupForm
            initial={initial}
            submitLabel="Save"
            saving={change}
            onSubmit={(body) => change.mutate({ params, body })}
          />
        )}
      </Loaded>
      <Modal opened={asking} onClose={ask.close} title="Delete this group?">
        <Text size="sm">Its pseudonyms are lost for good. Messages, patterns and cases are kept.</Text>
        <Group justify="flex-end" mt="md">
          <Button variant="default" onClick={ask.close}>
            Cancel
          </Button>
          <Button color="red" loading={remove.isPending} onClick={() => remove.mutate({ params })}>
            Delete
          </Button>
        </Group>
      </Modal>
    </Page>
  );
}
