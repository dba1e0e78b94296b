import type { BullyingRank, GuardianPage as Guardian } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { ResourceCard } from '../resources/resource-card';
import { Card, Loading, Page, Time, useLink } from '../shell';
import { Feedback } from './feedback';
import './guardian.css';
import { Parts } from './parts';
import { TrendChart } from './trend-chart';

function meaningOf({ alarm, warningSigns }: BullyingRank): { heading: string; advice: string } {
  if (alarm)
    return {
      heading: 'It is time to check in',
      advice:
        'Your child has been getting insults, enough that they may be being bullied. A calm talk is a good start.',
    };
  if (warningSigns > 0)
    return {
      heading: 'Some warning signs',
      advice: 'Your child has had some unkind posts or comments. It is worth asking how things are going.',
    };
  return {
    heading: 'No warning signs',
    advice:
      'We found no insults in the posts and comments sent to your child. That leaves out private messages, and whatever happens elsewhere.',
  };
}

export function GuardianPage(): ReactNode {
  const { data: page } = useLink<Guardian>('guardian');
  if (!page) return <Loading />;

  const { reading, resources } = page;
  const { heading, advice } = meaningOf(reading);
  return (
    <Page
      heading="How things are going"
      lead="Counts and a score, never the messages or who sent them. Your child can see that you have this link."
    >
      <Card heading={heading} tone={reading.alarm ? 'urgent' : 'calm'}>
        <p className="rank">
          <strong>{Math.floor(reading.rank)}</strong> Bullying Rank, out of 100
        </p>
        <p>{advice}</p>
      </Card>
      <Card heading={`The last ${page.trend.length} days`}>
        <TrendChart trend={page.trend} threshold={reading.threshold} />
      </Card>
      <Parts reading={reading} />
      <Card heading="What you can do">
        <ul className="stack">
          <li>
            <strong>Ask, then listen.</strong> Pick a quiet moment, and tell them that it is not their fault.
          </li>
          <li>
            <strong>Do not take the phone away.</strong> Fear of that keeps many children from telling anyone.
          </li>
          <li>
            <strong>Decide the next step together.</strong> Their own help page has a record they can choose
            to show you or the school.
          </li>
        </ul>
      </Card>
      <ResourceCard
        heading="Where to get help"
        resources={resources}
        kinds={['helpline', 'counselling', 'group', 'video', 'guide', 'reporting']}
      />
      <ResourceCard heading="In a crisis" resources={resources} kinds={['crisis']} />
      <Feedback given={page.opinion} />
      <p className="quiet">
        The rank is a rough guide made by software, and not a diagnosis. This link works until{' '}
        <Time at={page.expiresAt} />.
      </p>
    </Page>
  );
}
