import type { CaseOutcome, Notice } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { Card, Loading, MarkedText, Page, Time, useLink } from '../shell';
import { AppealCard } from './appeal-card';
import { HelplineCard } from './helpline-card';

const DECISIONS: Record<CaseOutcome, string> = {
  lifted: 'They decided in your favour, and this no longer counts against you.',
  upheld: 'They agreed that it was bullying.',
  suspended: 'They found bullying and set the length of the suspension.',
  banned: 'They found serious bullying and decided on a ban with no end date.',
};

function headingOf({ state, until }: Notice): string {
  const sanction = until ? 'suspension' : 'ban';
  if (state === 'running') return until ? 'Your account is suspended' : 'Your account is banned';
  return state === 'lifted' ? `Your ${sanction} has been lifted` : `Your ${sanction} is over`;
}

function leadOf({ state, until, standing, decision }: Notice): ReactNode {
  const longer =
    standing.status === 'banned' ? until !== null : until !== null && (standing.until ?? '') > until;
  if (standing.status === 'good') return 'You can use your account as usual.';
  if (state !== 'running' || longer) {
    const end = standing.until ? (
      <>
        until <Time at={standing.until} />
      </>
    ) : (
      'with no end date'
    );
    return <>There is also another decision, with a notice of its own. It keeps your account closed {end}.</>;
  }
  if (until)
    return (
      <>
        It ends by itself on <Time at={until} />.
      </>
    );
  return decision
    ? 'There is no end date.'
    : 'There is no end date yet. A moderator will decide what happens.';
}

function WhoDecided({ notice }: { notice: Notice }): ReactNode {
  const { decidedByMachine, detectedByMachine, appliedAt, decision } = notice;
  return (
    <Card heading="Who decided">
      {decidedByMachine ? (
        <p>
          A computer program made this decision on <Time at={appliedAt} />. Programs make mistakes, so a
          person has the last word.
        </p>
      ) : (
        detectedByMachine && <p>A computer program flagged what you wrote, and a person decided.</p>
      )}
      {decision ? (
        <p>
          <strong>
            A moderator looked at it on <Time at={decision.at} />.
          </strong>{' '}
          {DECISIONS[decision.outcome]}
        </p>
      ) : (
        decidedByMachine && <p>No moderator has looked at it yet. Their decision will show on this page.</p>
      )}
      {decision?.explanation && (
        <>
          <p>The moderator wrote:</p>
          <MarkedText text={decision.explanation} />
        </>
      )}
    </Card>
  );
}

function Why({ notice: { state, reasons, messages } }: { notice: Notice }): ReactNode {
  return (
    <Card heading={state === 'lifted' ? 'What it was about' : 'Why'}>
      <p>
        {state === 'lifted' ? 'The reason given at the time:' : 'The rules here do not allow bullying.'}{' '}
        {reasons.join(' ')}
      </p>
      {messages.map(({ text, spans, sentAt }, at) => (
        <div key={at} className="stack">
          <p className="quiet">
            You wrote this on <Time at={sentAt} />:
          </p>
          {text === null ? <p>The text is no longer kept.</p> : <MarkedText text={text} spans={spans} />}
        </div>
      ))}
    </Card>
  );
}

export function NoticePage(): ReactNode {
  const { data: notice, reload } = useLink<Notice>('notice');
  if (!notice) return <Loading />;
  return (
    <Page heading={headingOf(notice)} lead={leadOf(notice)}>
      <Why notice={notice} />
      <WhoDecided notice={notice} />
      <AppealCard notice={notice} onSent={reload} />
      <HelplineCard />
    </Page>
  );
}
