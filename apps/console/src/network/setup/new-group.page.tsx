import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../../api';
import { Page } from '../../ui';
import { SetupForm } from './setup-form';
import { BLANK_SETUP } from './setup-values';

export default function NewGroupPage(): ReactNode {
  const navigate = useNavigate();
  const create = api.useMutation('post', '/api/network/groups', {
    meta: { showsError: true },
    onSuccess: ({ id }) => navigate(`/network/${id}`),
  });
  return (
    <Page title="New watch group">
      <SetupForm
        initial={BLANK_SETUP}
        submitLabel="Create group"
        saving={create}
        onSubmit={(body) => create.mutate({ body })}
      />
    </Page>
  );
}
