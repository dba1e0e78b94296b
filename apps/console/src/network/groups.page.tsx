import { Anchor, Badge, Button, Group, Paper, SimpleGrid, Text } from '@mantine/core';
import { IconAffiliate, IconPlus } from '@tabler/icons-react';
import type { WatchGroup } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { useSession } from '../session/session';
import { Empty, Loaded, Page, UserText } from '../ui';
import { describeSize } from './group/build-steps';

const POLL_MS = 5_000;

function GroupCard({ group }: { group: WatchGroup }): ReactNode {
  return (
    <Paper withBorder p="md">
      <Anchor component={Link} to={`/network/${group.id}`} fw={600} size="lg">
        <UserText>{group.name}</UserText>
      </Anchor>
      <Text c="dimmed" size="sm">
        {describeSize(group)}
      </Text>
      <Group gap="xs" mt="xs">
        {group.building && <Badge variant="light">Building</Badge>}
        {group.failure && (
          <Badge variant="light" color="red">
            Build failed
          </Badge>
        )}
        {group.held.length > 0 && (
          <Badge variant="light" color="orange">
            {group.held.length} to confirm
          </Badge>
        )}
      </Group>
    </Paper>
  );
}

export default function GroupsPage(): ReactNode {
  const isAdmin = useSession().member.role === 'admin';
  const query = api.useQuery('get', '/api/network/groups', {}, { refetchInterval: POLL_MS });
  return (
    <Page
      title="Watch groups"
      description="See where bullying repeats or gathers a crowd. Everyone appears under a pseudonym."
      actions={
        isAdmin && (
          <Button component={Link} to="/network/new" leftSection={<IconPlus size={16} aria-hidden />}>
            New group
          </Button>
        )
      }
    >
      <Loaded
        query={query}
        isEmpty={({ groups }) => groups.length === 0}
        empty={
          <Empty title="No watch groups yet" icon={IconAffiliate}>
            {isAdmin
              ? 'Start one from a few people or from a place such as a school, and give it to an educator.'
              : 'A group appears here when an admin gives it to you.'}
          </Empty>
        }
      >
        {({ groups }) => (
          <SimpleGrid cols={{ base: 1, sm: 2, lg: 3 }}>
            {groups.map((group) => (
              <GroupCard key={group.id} group={group} />
            ))}
          </SimpleGrid>
        )}
      </Loaded>
    </Page>
  );
}
