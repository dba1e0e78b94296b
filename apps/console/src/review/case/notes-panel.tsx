import { Button, Group, Text, Textarea } from '@mantine/core';

import type { CaseFile } from '@upstander/contracts';
import { useRef, useState, type ReactNode } from 'react';
import { api, refresh } from '../../api';
import { Panel } from '../../ui';
import { useCanAct } from '../can-act';
import { choiceInWords } from '../decide/actions';
import { useKeys } from '../keys/use-keys';
import { Entry } from './entry';

function NoteForm({ id }: { id: number }): ReactNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const [text, setText] = useState('');
  const add = api.useMutation('post', '/api/cases/{id}/notes', {
    onSuccess: () => {
      setText('');
      box.current?.blur();
      return refresh('/api/cases/{id}');
    },
  });
  const ready = text.trim() !== '' && !add.isPending;
  function save(): void {
    if (ready) add.mutate({ params: { path: { id } }, body: { text } });
  }
  useKeys({ n: () => box.current?.focus() });

  return (
    <Group gap="xs" align="flex-end" wrap="nowrap">
      <Textarea
        ref={box}
        aria-label="Note"
        placeholder="A note for colleagues. Ctrl+Enter saves it."
        autosize
        maxLength={5_000}
        flex={1}

        value={text}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={({ key, ctrlKey, metaKey, currentTarget }) => {
          if (key === 'Enter' && (ctrlKey || metaKey)) save();
          if (key === 'Escape') currentTarget.blur();
        }}
      />
      <Button variant="default" disabled={!ready} onClick={save}>
        Add note
      </Button>
    </Group>
  );
}

export function NotesPanel({ file: { id, notes, decisions } }: { file: CaseFile }): ReactNode {
  const canAct = useCanAct();
  const entries = [
    ...notes.map((note) => ({
      key: `note ${note.id}`,
      by: note.by ?? 'Former staff',
      at: note.writtenAt,
      text: note.text,
    })),
    ...decisions.map((decision) => ({
      key: `decision ${decision.id}`,
      by: `${decision.by} decided: ${choiceInWords(decision)}`,
      at: decision.decidedAt,
      text: decision.explanation && `To the author: ${decision.explanation}`,
    })),
  ].sort((a, b) => a.at.localeCompare(b.at));

  return (
    <Panel title="Notes and decisions">
      {entries.map(({ key, by, ...entry }) => (
        <Entry key={key} by={<b>{by}</b>} {...entry} />
      ))}
      {canAct ? (
        <NoteForm id={id} />
      ) : (
        entries.length === 0 && (
          <Text size="sm" c="dimmed">
            None yet.
          </Text>
        )
      )}
    </Panel>
  );
}
