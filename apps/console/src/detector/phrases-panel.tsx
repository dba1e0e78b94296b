import { Button, CloseButton, Group, Paper, Text, TextInput } from '@mantine/core';
import type { Phrase } from '@upstander/contracts';
import { useState, type ReactNode } from 'react';
import { api, refresh } from '../api';
import { Panel } from '../ui';

const WORDING = {
  allowed: {
    title: 'Allowed phrases',
    description: 'Harmless in your community. The rest of a message is still checked.',
    verb: 'Allow',
  },
  forbidden: {
    title: 'Forbidden phrases',
    description: 'Always at least low severity. A phrase alone never suspends anyone.',
    verb: 'Forbid',
  },
};

const onSuccess = (): Promise<void> => refresh('/api/phrases');

export function PhrasesPanel({ list, phrases }: { list: Phrase['list']; phrases: Phrase[] }): ReactNode {
  const { title, description, verb } = WORDING[list];
  const [text, setText] = useState('');
  const add = api.useMutation('post', '/api/phrases', { onSuccess, meta: { showsError: true } });
  const remove = api.useMutation('delete', '/api/phrases/{id}', { onSuccess });
  const listed = phrases.filter((phrase) => phrase.list === list);
  return (
    <Panel title={title} description={description}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          add.mutate({ body: { text, list } }, { onSuccess: () => setText('') });
        }}
      >
        <Group gap="xs" align="flex-start" wrap="nowrap">
          <TextInput
            flex={1}
            aria-label={`Phrase to ${verb.toLowerCase()}`}
            placeholder="A word or a few"
            required
            maxLength={100}
            value={text}
            error={add.error?.detail.replace(/^text: (?=\w)/, 'This phrase ').replace(/^text: /, '')}
            onChange={({ target }) => {
              setText(target.value);
              add.reset();
            }}
          />
          <Button type="submit" variant="default" loading={add.isPending}>
            {verb}
          </Button>
        </Group>
      </form>
      <Group gap={6} mah={320} style={{ overflowY: 'auto' }}>
        {listed.length === 0 && (
          <Text size="sm" c="dimmed">
            None yet.
          </Text>
        )}
        {listed.map(({ id, text: phrase }) => (
          <Paper key={id} withBorder radius="lg" pl="sm" pr={2} py={2} maw="100%">
            <Group gap={2} wrap="nowrap">
              <Text component="bdi" size="sm" style={{ overflowWrap: 'anywhere' }}>
                {phrase}
              </Text>
              <CloseButton
                radius="xl"
                aria-label={`Remove ${phrase}`}
                onClick={() => remove.mutate({ params: { path: { id } } })}
              />
            </Group>
          </Paper>
        ))}
      </Group>
    </Panel>
  );
}
