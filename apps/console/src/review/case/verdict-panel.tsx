import { Progress, Stack, Text } from '@mantine/core';
import type { Attributes, CaseFile } from '@upstander/contracts';
import { Fragment, type ReactNode } from 'react';
import { Panel } from '../../ui';
import classes from './case.module.css';

const ATTRIBUTES: Record<keyof Attributes, string> = {
  threat: 'Threat',
  insult: 'Insult',
  identityAttack: 'Attack on identity',
  sexual: 'Sexual',
  profanity: 'Swearing',
  toxic: 'Rude',
  severeToxic: 'Very hateful',
};

/** No detector is ever certain, so this never rounds to 100. */
function percent(score: number): string {
  return score > 0.99 ? '>99%' : `${Math.round(score * 100)}%`;
}

export function VerdictPanel({ file }: { file: CaseFile }): ReactNode {
  const worst = file.conversation.find(({ id }) => id === file.worstId);
  if (!worst?.verdict) return null;
  const { score, bullying, attributes, model, language, trusted } = worst.verdict;
  const reasons =
    worst.reasons.length > 0
      ? worst.reasons
      : [bullying ? 'The policy did not act on it.' : 'The detector did not take this for bullying.'];
  const scores: [string, number][] = [
    ['Bullying', score],
    ...Object.entries(ATTRIBUTES).map(([name, label]): [string, number] => [
      label,
      attributes[name as keyof Attributes],
    ]),
  ];

  return (
    <Panel
      title="What the detector saw"
      description={file.messageCount > 1 ? 'In the worst message.' : undefined}
    >
      <Stack gap={4}>
        {reasons.map((reason) => (
          <Text key={reason} size="sm">
            {reason}
          </Text>
        ))}
      </Stack>
      <div className={classes.scores}>
        {scores.map(([label, value]) => (
          <Fragment key={label}>
            <span>{label}</span>
            <Progress
              value={value * 100}
              size={6}
              color={value >= 0.5 ? 'orange' : 'gray.5'}
              aria-label={label}
            />
            <span>{percent(value)}</span>
          </Fragment>
        ))}
      </div>
      <Text size="xs" c="dimmed">
        Model: {model}. Language: {language === 'und' ? 'unknown' : language}
        {trusted ? '.' : ', in which these scores are not to be trusted.'}
      </Text>
    </Panel>
  );
}
