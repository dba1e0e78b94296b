import { Button, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { UNDO_SECONDS, type QueueQuery } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useKeys } from '../keys/use-keys';
import { casePath } from '../queue/queues';
import { refreshCases } from './actions';
import classes from './decide.module.css';
import { useUndoables, withdraw, type Undoable } from './undoable';

export function UndoBar({ query }: { query: QueueQuery }): ReactNode {
  const navigate = useNavigate();
  const latest = useUndoables().at(-1);
  const undo = useMutation({
    onMutate: withdraw,
    mutationFn: (undoable: Undoable) => undoable.undo(),
    onSettled: async (_result, _error, { caseId }) => {
      if (caseId !== undefined) await navigate(casePath(caseId, query));
      await refreshCases();
    },
  });
  const applyNow = useMutation({
    onMutate: withdraw,
    mutationFn: async (undoable: Undoable) => undoable.applyNow?.(),
    onSettled: refreshCases,
  });
  useKeys({ z: latest && (() => undo.mutate(latest)) });

  return (
    <div role="status" className={classes.undoPlace}>
      {latest && (
        <div className={classes.undo}>
          <div>
            <Text size="sm" fw={600}>
              {latest.summary}
            </Text>
            {latest.applyNow && <Text size="xs">Takes effect within {UNDO_SECONDS} seconds</Text>}
          </div>
          <Button
            size="xs"
            variant="white"
            color="dark"
            aria-keyshortcuts="Z"
            onClick={() => undo.mutate(latest)}
          >
            Undo
          </Button>
          {latest.applyNow && (
            <Button size="xs" variant="transparent" c="white" px={4} onClick={() => applyNow.mutate(latest)}>
              Apply now
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
