import { Badge, Grid, Group, List, Text, Textarea, Title } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { IconFlask } from '@tabler/icons-react';
import type { PlaygroundResult } from '@upstander/contracts';
import { useState, type ReactNode } from 'react';
import { http } from '../api';
import { ActionBadge, Empty, Loaded, MessageText, Page, Panel, Scores, SeverityBadge } from '../ui';

const AS_A_DRAFT: Record<PlaygroundResult['draftAction'], string> = {
  allow: 'It goes with no prompt.',
  confirm: 'The author is asked once to think again.',
  revise: 'The first try is refused.',
  warn: 'It goes covered, with a warning.',
};

function Result({
  text,
  verdict,
  action,
  reasons,
  enforced,
  draftAction,
}: PlaygroundResult & { text: string }): ReactNode {
  return (
    <>
      <Group gap="xs" role="status">
        <SeverityBadge severity={verdict.severity} />
        <ActionBadge action={action} />
        {!enforced && <Badge color="gray">Only observed</Badge>}
        {verdict.selfHarm && <Badge color="grape">Signs of self-harm</Badge>}
      </Group>
      <MessageText text={text} spans={verdict.spans} abusive={false} />
      {reasons.length > 0 && (
        <List size="sm">
          {reasons.map((reason) => (
            <List.Item key={reason}>{reason}</List.Item>
          ))}
        </List>
      )}
      <Text size="sm">
        <b>As a draft:</b> {AS_A_DRAFT[draftAction]}
      </Text>
      <Title order={3}>Scores</Title>
      <Scores verdict={verdict} />
    </>
  );
}

export default function PlaygroundPage(): ReactNode {
  const [typed, setTyped] = useState('');
  const [text] = useDebouncedValue(typed, 200);
  const result = useQuery({
    queryKey: ['playground', text],
    queryFn: async ({ signal }) => {
      const { data } = await http.POST('/api/policy/playground', { body: { text }, signal });
      return data && { ...data, text };
    },
    enabled: text !== '',
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return (
    <Page
      title="Playground"
      description="See what the detector and the policy make of any text. Nothing here is stored."
    >
      <Grid>
        <Grid.Col span={{ base: 12, md: 6 }}>
          <Panel title="Message" description="Treated as the first from its author, with no strikes.">
            <Textarea
              aria-label="Text to score"
              placeholder="Type or paste a message"
              dir="auto"
              rows={8}
              resize="vertical"
              value={typed}
              onChange={({ target }) => setTyped(target.value)}
            />
          </Panel>
        </Grid.Col>
        <Grid.Col span={{ base: 12, md: 6 }}>
          <Panel title="Result">
            {text === '' ? (
              <Empty icon={IconFlask} title="Type something to score it" />
            ) : (
              <Loaded query={result}>{(data) => <Result {...data} />}</Loaded>
            )}
          </Panel>
        </Grid.Col>
      </Grid>
    </Page>
  );
}
