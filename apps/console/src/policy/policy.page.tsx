import { Alert, Badge, Button, Grid, Table, Text } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import type { PolicyVersion } from '@upstander/contracts';
import { useState, type ReactNode } from 'react';
import { http } from '../api';
import { DataTable, Loaded, Page, Panel, ShowOlder, Time, UserText } from '../ui';
import { ChangePanel } from './change-panel';
import { differences } from './fields';
import { PolicyFields, usePolicyForm } from './policy-form';

function Versions({
  versions,
  onRestore,
}: {
  versions: readonly PolicyVersion[];
  onRestore: (version: PolicyVersion) => void;
}): ReactNode {
  return (
    <DataTable label="Versions" headings={['Version', 'Why, and what changed', 'Saved']} withActions>
      {versions.map((version, index) => {
        const earlier = versions[index + 1];
        return (
          <Table.Tr key={version.version}>
            <Table.Td fw={600} w={80}>
              {version.version}
            </Table.Td>
            <Table.Td>
              <UserText>{version.note}</UserText>
              <Text size="xs" c="dimmed">
                {earlier && differences(earlier.policy, version.policy).join(' · ')}
              </Text>
            </Table.Td>
            <Table.Td>
              <Time at={version.createdAt} />
              <Text size="xs" c="dimmed">
                <UserText>{version.createdBy}</UserText>
              </Text>
            </Table.Td>
            <Table.Td ta="right">
              {index === 0 ? (
                <Badge miw="max-content">In force</Badge>
              ) : (
                <Button variant="default" size="xs" onClick={() => onRestore(version)}>
                  Roll back to {version.version}
                </Button>
              )}
            </Table.Td>
          </Table.Tr>
        );
      })}
    </DataTable>
  );
}

function Editor({
  inForce,
  versions,
  children,
}: {
  inForce: PolicyVersion;
  versions: PolicyVersion[];
  children: ReactNode;
}): ReactNode {
  const form = usePolicyForm(inForce.policy);
  const [note, setNote] = useState('');
  const restore = ({ policy, version }: PolicyVersion): void => {
    form.setValues(policy);
    setNote(`Roll back to version ${version}`);
    window.scrollTo({ top: 0 });
  };
  const discard = (): void => {
    form.setValues(inForce.policy);
    setNote('');
  };
  return (
    <>
      {!inForce.policy.enforce && (
        <Alert color="yellow" title="Only observing">
          Responses are recorded and not carried out. The dashboard shows what they would have been.
        </Alert>
      )}
      <Grid>
        <Grid.Col span={{ base: 12, lg: 6 }}>
          <Panel title="Rules" description={`Version ${inForce.version} is in force.`}>
            <PolicyFields form={form} />
          </Panel>
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 6 }}>
          <ChangePanel
            inForce={inForce}
            edited={form.values}
            note={note}
            onNote={setNote}
            onDiscard={discard}
          />
        </Grid.Col>
      </Grid>
      <Panel
        title="History"
        description="Rolling back loads a version into the editor, to test and save as a new one."
      >
        <Versions versions={versions} onRestore={restore} />
        {children}
      </Panel>
    </>
  );
}

export default function PolicyPage(): ReactNode {
  const history = useInfiniteQuery({
    queryKey: ['get', '/api/policy/versions'],
    initialPageParam: undefined as number | undefined,
    queryFn: async ({ pageParam: before }) =>
      (await http.GET('/api/policy/versions', { params: { query: { before } } })).data,
    getNextPageParam: (page) => page?.next,
    select: ({ pages }) => pages.flatMap((page) => page?.versions ?? []),
    // The editor is filled once. If a newer version slipped in under it, saving would silently undo that one.
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
  return (
    <Page title="Policy" description="How a verdict becomes a prompt, a case, a suspension or a ban.">
      <Loaded query={history}>
        {(versions) =>
          versions[0] && (
            <Editor inForce={versions[0]} versions={versions}>
              <ShowOlder query={history} />
            </Editor>
          )
        }
      </Loaded>
    </Page>
  );
}
