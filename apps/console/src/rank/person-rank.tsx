import {
  Alert,
  Badge,
  Button,
  CopyButton,
  Divider,
  Group,
  Progress,
  Stack,
  Text,
  TextInput,
} from '@mantine/core';
import type { BullyingRank, GuardianLink } from '@upstander/contracts';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import { api, refresh } from '../api';
import { useSession } from '../session/session';
import { Loaded, Panel, Time, UserText } from '../ui';

const LINKS = '/v1/users/{id}/guardian-links';

function Reading({
  reading: { rank, alarm, threshold, insults, points, windowDays },
}: {
  reading: BullyingRank;
}): ReactNode {
  return (
    <Stack gap={6}>
      <Group gap="xs" align="baseline">
        <Text fz={28} fw={700} lh={1}>
          {Math.floor(rank)}
        </Text>
        <Text size="sm" c="dimmed">
          of 100, {alarm ? 'at or over' : 'under'} the threshold of {threshold}
        </Text>
      </Group>
      <Progress value={rank} color={alarm ? 'red' : undefined} aria-label="Bullying Rank" />
      <Text size="sm">
        Insults received in {windowDays} days: {insults.wall} on walls, {insults.photo} under photos.
        Vulnerability adds {Math.floor(points.vulnerability)}.
      </Text>
    </Stack>
  );
}

function LinkRow({ link, onRevoke }: { link: GuardianLink; onRevoke?: () => void }): ReactNode {
  const name = link.label || 'A guardian';
  return (
    <Group justify="space-between" wrap="nowrap">
      <Text size="sm">
        <UserText>{name}</UserText>{' '}
        <Text span c="dimmed" size="xs">
          linked <Time at={link.createdAt} />
        </Text>
      </Text>
      {link.status === 'active' && onRevoke ? (
        <Button
          variant="light"
          color="red"
          size="xs"
          flex="none"
          aria-label={`Revoke the link for ${name}`}
          onClick={onRevoke}
        >
          Revoke
        </Button>
      ) : (
        <Badge variant="light" color="gray" flex="none">
          {link.status}
        </Badge>
      )}
    </Group>
  );
}

function IssuedLink({ url }: { url: string }): ReactNode {
  return (
    <Alert role="status" title="Copy this link now: it is shown only once">
      <Group gap="xs" wrap="nowrap">
        <TextInput
          aria-label="Guardian link"
          readOnly
          value={url}
          flex={1}
          onFocus={(event) => event.target.select()}
        />
        <CopyButton value={url}>
          {({ copied, copy }) => <Button onClick={copy}>{copied ? 'Copied' : 'Copy'}</Button>}
        </CopyButton>
      </Group>
    </Alert>
  );
}

function Guardians({ person }: { person: string }): ReactNode {
  const mayChange = useSession().member.role !== 'viewer';
  const [label, setLabel] = useState('');
  const params = { path: { id: person } };
  const query = api.useQuery('get', LINKS, { params });
  const create = api.useMutation('post', LINKS, { onSuccess: () => refresh(LINKS) });
  const revoke = api.useMutation('delete', `${LINKS}/{linkId}`, { onSuccess: () => refresh(LINKS) });
  const issued =
    query.data?.links.some(({ id, status }) => id === create.data?.id && status === 'active') && create.data;

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    create.mutate({ params, body: { label } }, { onSuccess: () => setLabel('') });
  }

  return (
    <>
      <Loaded
        query={query}
        isEmpty={({ links }) => links.length === 0}
        empty={<Text size="sm">No guardian is linked.</Text>}
      >
        {({ links }) =>
          links.map((link) => (
            <LinkRow
              key={link.id}
              link={link}
              onRevoke={
                mayChange
                  ? () => revoke.mutate({ params: { path: { id: person, linkId: link.id } } })
                  : undefined
              }
            />
          ))
        }
      </Loaded>
      {issued && <IssuedLink url={issued.url} />}
      {mayChange && (
        <form onSubmit={submit}>
          <Group gap="xs" align="flex-end">
            <TextInput
              label="Guardian’s name"
              description="Make sure of who they are. The young person sees this name."
              flex="1 1 12rem"
              maxLength={60}
              value={label}
              onChange={(event) => setLabel(event.target.value)}
            />
            <Button type="submit" variant="default" loading={create.isPending}>
              Make a link
            </Button>
          </Group>
        </form>
      )}
    </>
  );
}

export function PersonRank({ person }: { person: string }): ReactNode {
  const query = api.useQuery('get', '/v1/users/{id}/bullying-rank', { params: { path: { id: person } } });
  return (
    <Panel title="Bullying Rank and guardians">
      <Loaded query={query}>{(reading) => <Reading reading={reading} />}</Loaded>
      <Divider />
      <Guardians key={person} person={person} />
    </Panel>
  );
}
