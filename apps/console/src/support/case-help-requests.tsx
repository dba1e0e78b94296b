import { Badge, Button, Stack, Text, Textarea } from '@mantine/core';
import type { HelpRequest } from '@upstander/contracts';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import { api, refresh, useLive } from '../api';
import { Loaded, Panel, Time, UserText } from '../ui';

const REQUESTS = '/api/cases/{id}/help-requests';

function ReplyForm({ id }: { id: number }): ReactNode {
  const [reply, setReply] = useState('');
  const send = api.useMutation('post', '/api/help-requests/{id}/reply', {
    onSuccess: () => refresh(REQUESTS),
  });

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    send.mutate({ params: { path: { id } }, body: { reply } });
  }

  return (
    <form onSubmit={submit}>
      <Textarea
        label="Write back"
        description="It appears on their help page, without your name. The reader may be 13 and frightened."
        autosize
        minRows={2}
        maxLength={2_000}
        value={reply}
        onChange={(event) => setReply(event.target.value)}
      />
      <Button type="submit" size="xs" mt="xs" disabled={reply.trim() === ''} loading={send.isPending}>
        Send reply
      </Button>
    </form>
  );
}

function Asked({ request: { note, selfHarm, askedAt, reply } }: { request: HelpRequest }): ReactNode {
  return (
    <Stack gap={2}>
      <Text size="xs" c="dimmed">
        They asked <Time at={askedAt} />
      </Text>
      <Text c={note ? undefined : 'dimmed'}>
        {note ? <UserText>{note}</UserText> : 'They wrote nothing.'}
      </Text>
      {selfHarm && <Badge color="violet">Signs of self-harm</Badge>}
      {reply !== null && (
        <Text size="sm" pl="sm" style={{ borderInlineStart: '3px solid var(--line)' }}>
          <b>Reply:</b> <UserText>{reply}</UserText>
        </Text>
      )}
    </Stack>
  );
}

/** For a case whose sources include `help`, and for those who may reply. */
export function CaseHelpRequests({ caseId }: { caseId: number }): ReactNode {
  const query = api.useQuery('get', REQUESTS, { params: { path: { id: caseId } } });
  useLive(REQUESTS);
  const latest = query.data?.at(-1);
  return (
    <Panel title="Request for help">
      <Loaded query={query}>
        {(requests) => requests.map((request) => <Asked key={request.id} request={request} />)}
      </Loaded>
      {latest?.reply === null && <ReplyForm id={latest.id} />}
    </Panel>
  );
}
