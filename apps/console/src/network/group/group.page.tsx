import { Button } from '@mantine/core';
import { IconRefresh, IconSettings } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { api, refresh } from '../../api';
import { useSession } from '../../session/session';
import { Empty, Loaded, Page } from '../../ui';
import { BuildStatus, BuildSteps, describeSize } from './build-steps';
import { Explorer } from './explorer';

const POLL_MS = { building: 700, built: 30_000 };

export default function GroupPage(): ReactNode {
  const id = Number(useParams().id);
  const params = { path: { id } };
  const isAdmin = useSession().member.role === 'admin';
  const query = api.useQuery(
    'get',
    '/api/network/groups/{id}',
    { params },
    { refetchInterval: ({ state }) => (state.data?.building ? POLL_MS.building : POLL_MS.built) },
  );
  const rebuild = api.useMutation('post', '/api/network/groups/{id}/refresh', {
    onSuccess: () => refresh('/api/network/groups/{id}'),
  });

  const actions = query.data && (
    <>
      <Button
        variant="default"
        leftSection={<IconRefresh size={16} aria-hidden />}
        disabled={query.data.building !== null}
        onClick={() => rebuild.mutate({ params })}
      >
        Refresh members
      </Button>
      {isAdmin && (
        <Button
          variant="default"
          component={Link}
          to={`/network/${id}/setup`}
          leftSection={<IconSettings size={16} aria-hidden />}
        >
          Set up
        </Button>
      )}
    </>
  );
  return (
    <Page
      title={query.data?.name ?? 'Watch group'}
      description={query.data && `${describeSize(query.data)}. All names here are pseudonyms.`}
      actions={actions}
    >
      <Loaded query={query}>
        {(group) => {
          const people = group.steps.at(-1)?.people;
          return (
            <>
              <BuildStatus group={group} />
              {people === 0 && (
                <Empty title="No one is in this group">
                  No one matched its seeds and places, or pruning removed them all. An admin can change its
                  set-up.
                </Empty>
              )}
              {people !== undefined && people > 0 && <Explorer key={group.id} group={group} />}
              {people !== undefined && <BuildSteps group={group} />}
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
