import type { AbuseKind, HelpPage } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { Card } from '../shell';

type Step = readonly [what: string, why: string];

const FOR_SELF_HARM: readonly Step[] = [
  ['Be near someone.', 'Go to a person you feel safe with, or call one. You can just say “I’m not okay.”'],
  ['Make where you are safer.', 'Move away from anything you could hurt yourself with.'],
];

const FOR_KIND: Partial<Record<AbuseKind, Step>> = {
  threat: [
    'Tell an adult about the threat today.',
    'Do not go to meet the person, and do not tell them where you are.',
  ],
  incitement: ['Do not believe them.', 'No one has the right to tell you to hurt yourself. You belong here.'],
  blackmail: [
    'Do not pay or send anything.',
    'It rarely makes them stop. Whatever you shared before, you deserve help.',
  ],
  sexual: [
    'You never owe anyone a picture or an answer.',
    'Sexual messages that you did not want are wrong, whoever sent them.',
  ],
  identity: ['There is nothing wrong with who you are.', 'Attacking someone for that is never just a joke.'],
  doxxing: [
    'Tell an adult today if your private details were shared.',
    'They can help to get them taken down, and to make your accounts private.',
  ],
  rumour: ['You do not have to prove anything.', 'A rumour says more about who spreads it than about you.'],
};

const FOR_BULLYING: readonly Step[] = [
  ['You do not have to reply.', 'It is fine to put your phone down for a while.'],
  ['Keep the messages.', 'They help an adult see what happened. Then block or mute whoever sent them.'],
];

const TELL_SOMEONE: Step = [
  'Tell someone you trust.',
  'A parent, a teacher or a friend. You could start with “Something is going on and I need help.”',
];

function stepsFor({ selfHarm, abuseKinds, recorded }: HelpPage): Step[] {
  const particular = Object.entries(FOR_KIND).filter(([kind]) => abuseKinds.includes(kind as AbuseKind));
  return [
    ...(selfHarm ? FOR_SELF_HARM : []),
    ...particular.map(([, step]) => step),
    ...(selfHarm && recorded === 0 ? [] : FOR_BULLYING),
    TELL_SOMEONE,
  ];
}

export function Steps({ help }: { help: HelpPage }): ReactNode {
  return (
    <Card heading="What to do now">
      <ol className="steps">
        {stepsFor(help).map(([what, why]) => (
          <li key={what}>
            <span>
              <strong>{what}</strong> {why}
            </span>
          </li>
        ))}
      </ol>
    </Card>
  );
}
