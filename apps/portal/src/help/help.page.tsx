import type { HelpPage as Help } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { ResourceCard } from '../resources/resource-card';
import { Card, Loading, Page, useLink } from '../shell';
import { AskModerator } from './ask-moderator';
import './help.css';
import { QuickExit } from './quick-exit';
import { RecordCard } from './record-card';
import { Steps } from './steps';

const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: 'long' });

function leadFor({ selfHarm, recorded }: Help): string {
  if (selfHarm)
    return 'It sounds like things are really hard right now. You matter, and you deserve support.';
  return recorded > 0
    ? 'What was sent to you is not okay, and it is not your fault. There are people who want to help.'
    : 'If someone is being cruel to you, it is not your fault. There are people who want to help.';
}

function WhoCanSee({ guardians }: Pick<Help, 'guardians'>): ReactNode {
  return (
    <Card heading="Who can see this" tone="calm">
      <p>
        This page is just for you. Anyone who has its link can open it, so share it only with someone you
        trust.
      </p>
      {guardians.length === 0 ? (
        <p>No parent or guardian is linked to your account.</p>
      ) : (
        <>
          <p>
            <strong>A parent or guardian is linked to your account.</strong> They can see how many unkind
            posts and comments you got, and a score. They cannot see the words, who sent them, anything you
            wrote, or this page.
          </p>
          <ul>
            {guardians.map(({ label, since }, index) => (
              <li key={index}>
                <bdi>{label || 'A guardian'}</bdi>, since {DAY.format(new Date(since))}
              </li>
            ))}
          </ul>
        </>
      )}
    </Card>
  );
}

export function HelpPage(): ReactNode {
  const { data: help, reload } = useLink<Help>('help');
  if (!help) return <Loading />;

  const { resources, selfHarm, threatened } = help;
  const inCrisis = selfHarm || threatened;
  const crisisLines = (
    <ResourceCard
      heading={inCrisis ? 'Talk to someone right now' : 'If it feels like too much'}
      tone={inCrisis ? 'urgent' : undefined}
      resources={resources}
      kinds={['crisis']}
    >
      <p>If you are in danger, call your local emergency number or go to an adult near you.</p>
    </ResourceCard>
  );

  return (
    <Page heading="You are not alone" lead={leadFor(help)} action={<QuickExit to={help.exitUrl} />}>
      {inCrisis && crisisLines}
      <Steps help={help} />
      <ResourceCard
        heading="People who will listen"
        resources={resources}
        kinds={['helpline', 'counselling']}
      />
      <AskModerator requests={help.requests} onAsked={reload} />
      {help.recorded > 0 && <RecordCard total={help.recorded} />}
      <ResourceCard heading="Meet others who get it" resources={resources} kinds={['group']} />
      <ResourceCard heading="Watch and read" resources={resources} kinds={['video', 'guide']} />
      <ResourceCard heading="Report it" resources={resources} kinds={['reporting']} />
      {!inCrisis && crisisLines}
      <WhoCanSee guardians={help.guardians} />
      <p className="quiet">
        Quick exit, or pressing Esc twice, leaves this page at once. It does not clear your browser’s history.
      </p>
    </Page>
  );
}
