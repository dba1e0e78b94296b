import { Alert, Badge, Button, Group, Text } from '@mantine/core';
import type { Directory } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { api, refresh } from '../api';
import { Panel, Time } from '../ui';
import { countryName } from './names';

function hasCrisisLine(country: string, { resources }: Directory): boolean {
  return resources.some(({ listing }) => listing.kind === 'crisis' && listing.countries.includes(country));
}

export function Countries({
  directory,
  onCheck,
}: {
  directory: Directory;
  onCheck: (country: string) => void;
}): ReactNode {
  return (
    <Panel
      title="Your countries"
      description="Numbers change. Check the list for each country where your users live, then confirm it."
    >
      {directory.countries.length === 0 && (
        <Text size="sm">
          No profile has a country yet, so everyone gets only the worldwide resources. Choose a country in the
          list to check it in advance.
        </Text>
      )}
      {directory.countries.map(({ country, people, confirmed }) => (
        <Group key={country} justify="space-between" wrap="nowrap" gap="xs">
          <div>
            <Text size="sm" fw={600}>
              {countryName(country)}
            </Text>
            <Text size="xs" c="dimmed">
              {people.toLocaleString()} {people === 1 ? 'user' : 'users'}
              {!hasCrisisLine(country, directory) && ', no local crisis line'}
            </Text>
          </div>
          <Group gap="xs" wrap="nowrap" flex="none">
            <Badge variant="light" color={confirmed ? 'teal' : 'orange'}>
              {confirmed ? 'Confirmed' : 'Unconfirmed'}
            </Badge>
            <Button
              variant="default"
              size="xs"
              aria-label={`Check ${countryName(country)}`}
              onClick={() => onCheck(country)}
            >
              Check
            </Button>
          </Group>
        </Group>
      ))}
    </Panel>
  );
}

export function ConfirmCountry({ country, directory }: { country: string; directory: Directory }): ReactNode {
  const confirm = api.useMutation('put', '/api/support/confirmations/{country}', {
    onSuccess: () => refresh('/api/support'),
  });
  const confirmed = directory.countries.find((row) => row.country === country)?.confirmed;
  return (
    <Alert color={confirmed ? 'teal' : 'orange'} role="status">
      <Group justify="space-between">
        <Text size="sm" flex="1 1 14rem">
          {confirmed ? (
            <>
              Confirmed by {confirmed.by}, <Time at={confirmed.at} />.
            </>
          ) : (
            'Check each number and link below against its own website.'
          )}
          {!hasCrisisLine(country, directory) && ' This country has no crisis line of its own: add one.'}
        </Text>
        <Button
          size="xs"
          loading={confirm.isPending}
          onClick={() => confirm.mutate({ params: { path: { country } } })}
        >
          Confirm for {countryName(country)}
        </Button>
      </Group>
    </Alert>
  );
}
