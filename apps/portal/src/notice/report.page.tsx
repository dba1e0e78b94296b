import type { ReportNotice } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { Card, Loading, MarkedText, Page, Time, useLink } from '../shell';
import { AppealForm } from './appeal-form';
import { HelplineCard } from './helpline-card';

function leadOf({ outcome, appeal }: ReportNotice): string {
  if (outcome === null) return 'We have your appeal. The answer will show on this page.';
  if (outcome === 'upheld') return 'A moderator agreed with you. Thank you for speaking up.';
  const looked = appeal === null ? 'looked at the message' : 'read your appeal';
  return `A moderator ${looked} and did not find that it broke the rules. It was still fine to ask.`;
}

export function ReportPage(): ReactNode {
  const { data: report, reload } = useLink<ReportNotice>('report');
  if (!report) return <Loading />;
  const { reportedAt, reason, appeal, outcome } = report;
  return (
    <Page heading="Your report" lead={leadOf(report)}>
      <Card heading="What you told us">
        <p className="quiet">
          You reported a message on <Time at={reportedAt} />. Its author is never told who did.
        </p>
        {reason !== null && <MarkedText text={reason} />}
        {appeal !== null && <MarkedText text={appeal} />}
      </Card>
      {outcome === 'dismissed' && appeal === null && (
        <Card heading="Did we miss something?">
          <p>You can appeal once. A different moderator will read it, if there is one.</p>
          <AppealForm page="report" onSent={reload} />
        </Card>
      )}
      <HelplineCard />
    </Page>
  );
}
