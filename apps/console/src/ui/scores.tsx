import { Progress, Text } from '@mantine/core';
import type { Attributes, Verdict } from '@upstander/contracts';
import { Fragment, type ReactNode } from 'react';
import classes from './scores.module.css';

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

export function Scores({ verdict }: { verdict: Verdict }): ReactNode {
  const { score, attributes, model, language, trusted } = verdict;
  const scores: [string, number][] = [
    ['Bullying', score],
    ...Object.entries(ATTRIBUTES).map(([name, label]): [string, number] => [
      label,
      attributes[name as keyof Attributes],
    ]),
  ];
  return (
    <>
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
    </>
  );
}
