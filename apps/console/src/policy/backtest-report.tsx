import { Anchor, Group, Table, Text, Title } from '@mantine/core';
import type { BacktestResult, ChangedCase, PolicyEffect } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { ActionBadge, DataTable, Empty, formatCount, formatShare, UserText } from '../ui';

type Measure = [label: string, of: (effect: PolicyEffect) => number];

const RESPONSES: Measure[] = [
  ['Messages allowed', ({ messages }) => messages.allow],
  ['Prompted', ({ messages }) => messages.reflect],
  ['Held for review', ({ messages }) => messages.review],
  ['Suspensions', ({ messages }) => messages.suspend],
  ['Bans', ({ messages }) => messages.ban],
  ['People suspended', ({ people }) => people.suspend],
  ['People banned', ({ people }) => people.ban],
];

const AGREEMENT: Measure[] = [
  ['Sanctions, and a moderator upheld', ({ upheld }) => upheld.sanctioned],
  ['Sanctions, but a moderator dismissed', ({ dismissed }) => dismissed.sanctioned],
  ['Leaves it to a moderator', ({ upheld, dismissed }) => upheld.held + dismissed.held],
  ['Lets it pass, but a moderator upheld', ({ upheld }) => upheld.passed],
  ['Lets it pass, and a moderator dismissed', ({ dismissed }) => dismissed.passed],
];

const signed = new Intl.NumberFormat(undefined, { signDisplay: 'exceptZero' });

function Comparison({
  label,
  measures,
  result,
}: {
  label: string;
  measures: Measure[];
  result: BacktestResult;
}): ReactNode {
  return (
    <DataTable label={label} headings={[label, 'Now', 'Edited', 'Change']} minWidth={320}>
      {measures.map(([name, of]) => {
        const [now, edited] = [of(result.current), of(result.proposed)];
        return (
          <Table.Tr key={name}>
            <Table.Td w="52%">{name}</Table.Td>
            <Table.Td>{formatCount(now)}</Table.Td>
            <Table.Td>{formatCount(edited)}</Table.Td>
            <Table.Td fw={650}>{edited !== now && signed.format(edited - now)}</Table.Td>
          </Table.Tr>
        );
      })}
    </DataTable>
  );
}

/** Of the decided cases that the policy would settle with no moderator, the share it settles as they did. */
function agreementOf({ upheld, dismissed }: PolicyEffect): string {
  const agreed = upheld.sanctioned + dismissed.passed;
  return formatShare(agreed, agreed + upheld.passed + dismissed.sanctioned);
}

function Agreement({ result }: { result: BacktestResult }): ReactNode {
  if (AGREEMENT.every(([, of]) => of(result.current) === 0))
    return (
      <Text size="sm" c="dimmed">
        No moderator has decided any of these cases yet.
      </Text>
    );
  return (
    <>
      <Text size="sm">
        Where it decides alone, the edited policy agrees with moderators on{' '}
        <b>{agreementOf(result.proposed)}</b> of cases (now: {agreementOf(result.current)}).
      </Text>
      <Comparison label="The policy…" measures={AGREEMENT} result={result} />
    </>
  );
}

function ChangedCases({ examples }: { examples: readonly ChangedCase[] }): ReactNode {
  return (
    <DataTable label="Cases that would change" headings={['Case', 'Change', 'Moderator']} minWidth={400}>
      {examples.map(({ id, author, from, to, upheld }) => (
        <Table.Tr key={id}>
          <Table.Td>
            <Anchor component={Link} to={`/cases/${id}`} target="_blank" inherit fw={600}>
              #{id}
            </Anchor>
            <Text size="xs" c="dimmed" truncate maw={120}>
              <UserText>{author}</UserText>
            </Text>
          </Table.Td>
          <Table.Td>
            <Group gap={6}>
              <ActionBadge action={from} /> → <ActionBadge action={to} />
            </Group>
          </Table.Td>
          <Table.Td>{upheld === null ? 'Undecided' : upheld ? 'Upheld' : 'Dismissed'}</Table.Td>
        </Table.Tr>
      ))}
    </DataTable>
  );
}

export function BacktestReport({ result }: { result: BacktestResult }): ReactNode {
  const { messages, changedMessages, changedCases, examples } = result;
  if (messages === 0)
    return (
      <Empty title="No messages to test on">Import a history, or come back once some have arrived.</Empty>
    );
  return (
    <>
      <Text size="sm" role="status">
        Of {formatCount(messages, 'message')}, <b>{formatCount(changedMessages)}</b> would get another
        response, changing <b>{formatCount(changedCases, 'case')}</b>.
      </Text>
      <Comparison label="Responses" measures={RESPONSES} result={result} />
      <Title order={3}>Against past decisions</Title>
      <Agreement result={result} />
      {changedCases > 0 && (
        <details>
          <Text component="summary" size="sm" fw={650}>
            {changedCases > examples.length
              ? `The newest ${examples.length} cases that would change`
              : 'Cases that would change'}
          </Text>
          <ChangedCases examples={examples} />
        </details>
      )}
    </>
  );
}
