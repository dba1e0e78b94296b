import { Alert, Stack } from '@mantine/core';
import { IconLifebuoy } from '@tabler/icons-react';
import type { CaseFile } from '@upstander/contracts';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'react-router';
import { CasePatterns } from '../../network/case-patterns';
import { CaseHelpRequests } from '../../support/case-help-requests';
import { useCanAct } from '../can-act';
import { DecisionBar } from '../decide/decision-bar';
import { useKeys } from '../keys/use-keys';
import { AppealsPanel } from './appeals-panel';
import classes from './case.module.css';
import { ConversationPanel } from './conversation-panel';
import { NewsAlert, ObstacleAlert, UNREAD } from './hindrances';
import { NotesPanel } from './notes-panel';
import { PeoplePanel } from './people-panel';
import { ReportsPanel } from './reports-panel';
import { useClaim } from './use-claim';
import { VerdictPanel } from './verdict-panel';

export function CaseView({ file, onDone }: { file: CaseFile; onDone: () => void }): ReactNode {
  const canAct = useCanAct();
  const advanced = (useLocation().state as { advanced?: boolean } | null)?.advanced === true;
  // The screen updates by itself, so what is on it is not proof of what the moderator has read.
  const [seen, setSeen] = useState(file);
  const [revealed, setRevealed] = useState(false);
  const unread =
    canAct && file.revision > seen.revision && file.stage !== 'decided' && seen.stage !== 'decided';
  if (seen.stage === 'decided' && file.stage !== 'decided') setSeen(file);

  useClaim(file.id, canAct && !file.obstacle, () => advanced && onDone());
  useKeys({ v: () => setRevealed(!revealed), r: unread && (() => setSeen(file)) });

  return (
    <>
      {file.obstacle && <ObstacleAlert file={file} obstacle={file.obstacle} />}
      {unread && <NewsAlert onRead={() => setSeen(file)} />}
      {file.conversation.some(({ verdict }) => verdict?.selfHarm) && (
        <Alert color="violet" icon={<IconLifebuoy aria-hidden />} title="Someone here may be at risk">
          A message below shows signs of self-harm. That is never a reason for a sanction.
        </Alert>
      )}
      <div className={classes.columns}>
        <Stack miw={0}>
          {canAct && file.sources.includes('help') && <CaseHelpRequests caseId={file.id} />}
          {file.sources.includes('pattern') && <CasePatterns caseId={file.id} />}
          <AppealsPanel appeals={file.appeals} />
          <ConversationPanel file={file} seen={seen} revealed={revealed} />
          <ReportsPanel file={file} />
          <NotesPanel file={file} />
        </Stack>
        <Stack miw={0}>
          <VerdictPanel file={file} />
          <PeoplePanel file={file} />
        </Stack>
      </div>
      {canAct && (
        <DecisionBar
          key={file.decisions.length}
          file={file}
          hindrance={file.obstacle?.detail ?? (unread ? UNREAD : undefined)}
          onDone={onDone}
        />
      )}
    </>
  );
}
