import type { AppealOutcome, Notice } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { Card, MarkedText, Time } from '../shell';
import { AppealForm } from './appeal-form';

const ANSWERS: Record<AppealOutcome, string> = {
  won: 'You won your appeal.',
  shortened: 'A moderator read your appeal and made the sanction shorter.',
  lost: 'A moderator read your appeal and did not agree with it.',
};

export function AppealCard({ notice, onSent }: { notice: Notice; onSent: () => void }): ReactNode {
  const { appeal, appealUntil, decision, state } = notice;
  return (
    <>
      {appeal && (
        <Card heading="Your appeal">
          <p role="status">
            <strong>
              {appeal.outcome
                ? ANSWERS[appeal.outcome]
                : 'We have your appeal. The answer will show on this page.'}
            </strong>
          </p>
          <p className="quiet">
            You sent this on <Time at={appeal.appealedAt} />:
          </p>
          <MarkedText text={appeal.statement} />
        </Card>
      )}
      {appealUntil && (
        <Card heading={appeal ? 'Still think this is wrong?' : 'Think this is wrong?'}>
          <p>
            You can appeal until <Time at={appealUntil} />.{' '}
            {decision ? 'A different moderator will read it, if there is one.' : 'A moderator will read it.'}
          </p>
          <AppealForm page="notice" onSent={onSent} />
        </Card>
      )}
      {!appeal && !appealUntil && state !== 'lifted' && <p className="quiet">The time to appeal is over.</p>}
    </>
  );
}
