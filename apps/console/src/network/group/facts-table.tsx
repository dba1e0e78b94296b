import { Anchor, Stack, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { communityName, counted } from '../wording';
import { PagedTable } from './paged-table';
import type { Selection, View } from './selection';
import type { Tallies } from './tallies';

interface FactsTableProps {
  tallies: Tallies;
  view: View;
  community: number | undefined;
  onSelect: (selection: Selection) => void;
}

/** All that the map shows, for those who cannot use a picture or a pointer. */
export function FactsTable({ tallies, view, community, onSelect }: FactsTableProps): ReactNode {
  const [search, setSearch] = useState('');
  const people = tallies.people.filter(
    (person) =>
      (community === undefined || person.community === community) &&
      person.pseudonym.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const found = new Set(people.map(({ pseudonym }) => pseudonym));
  const link = (label: string, selection: Selection): ReactNode => (
    <Anchor component="button" inherit onClick={() => onSelect(selection)}>
      {label}
    </Anchor>
  );
  const person = (pseudonym: string): ReactNode => link(pseudonym, { kind: 'person', pseudonym });

  return (
    <Stack gap="xs">
      <TextInput
        type="search"
        aria-label="Find a pseudonym"
        placeholder="Find a pseudonym"
        maw={280}
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      {view === 'communities' ? (
        <PagedTable
          key="people"
          label="People"
          rows={people}
          empty="No one matches."
          columns={{
            Person: (row) => person(row.pseudonym),
            Community: (row) => communityName(row.community),
            Contacts: (row) => row.contacts,
            Messages: (row) => row.messages,
            'Abuse received': (row) => row.abusiveReceived,
            'Abuse sent': (row) => row.abusiveSent,
          }}
        />
      ) : (
        <PagedTable
          key="pairs"
          label="Abusive edges"
          rows={tallies.pairs.filter(({ author, target }) => found.has(author) || found.has(target))}
          empty="No abusive messages here in this time range."
          columns={{
            From: (row) => person(row.author),
            To: (row) => person(row.target),
            Abusive: (row) =>
              link(counted(row.abusive, 'message'), { kind: 'pair', between: row.author, and: row.target }),
            'Sent back': (row) => row.returned,
            'All messages': (row) => row.messages,
            Runs: (row) => (row.banter ? 'Both ways' : 'One way'),
          }}
        />
      )}
    </Stack>
  );
}
