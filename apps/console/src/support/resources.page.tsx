import { Button, Grid, Modal, Select, Stack } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { Directory } from '@upstander/contracts';
import { useState, type ReactNode } from 'react';
import { api } from '../api';
import { Loaded, Page, Panel } from '../ui';
import { ConfirmCountry, Countries } from './countries';
import { HelpPageForm } from './help-page-form';
import { COUNTRY_OPTIONS } from './names';
import { ResourceForm, type Entry } from './resource-form';
import { ResourceList } from './resource-list';

function servedIn(country: string | null, { resources }: Directory): Entry[] {
  if (country === null) return resources;
  return resources.filter(
    ({ listing: { countries } }) => countries.length === 0 || countries.includes(country),
  );
}

export default function ResourcesPage(): ReactNode {
  const query = api.useQuery('get', '/api/support');
  const [country, setCountry] = useState<string | null>(null);
  const [editing, setEditing] = useState<Entry | 'new'>();
  const close = (): void => setEditing(undefined);

  return (
    <Page
      title="Help resources"
      description="The helplines, groups and videos offered to people who are targeted, and to their guardians."
      actions={
        <Button leftSection={<IconPlus size={16} aria-hidden />} onClick={() => setEditing('new')}>
          Add a resource
        </Button>
      }
    >
      <Loaded query={query}>
        {(directory) => (
          <Grid>
            <Grid.Col span={{ base: 12, lg: 4 }} order={{ lg: 2 }}>
              <Stack>
                <Countries directory={directory} onCheck={setCountry} />
                <HelpPageForm settings={directory.page} />
              </Stack>
            </Grid.Col>
            <Grid.Col span={{ base: 12, lg: 8 }} order={{ lg: 1 }}>
              <Panel
                title="Resources"
                actions={
                  <Select
                    aria-label="Country"
                    placeholder="All countries"
                    data={COUNTRY_OPTIONS}
                    value={country}
                    onChange={setCountry}
                    searchable
                    clearable
                  />
                }
              >
                {country && <ConfirmCountry country={country} directory={directory} />}
                <ResourceList entries={servedIn(country, directory)} onEdit={setEditing} />
              </Panel>
            </Grid.Col>
          </Grid>
        )}
      </Loaded>
      {editing && (
        <Modal
          opened
          onClose={close}
          size="lg"
          title={editing === 'new' ? 'Add a resource' : 'Edit resource'}
          closeButtonProps={{ 'aria-label': 'Close' }}
        >
          <ResourceForm entry={editing === 'new' ? undefined : editing} country={country} onDone={close} />
        </Modal>
      )}
    </Page>
  );
}
