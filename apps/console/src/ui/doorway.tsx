import { Center, Group, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';

export function Brand(): ReactNode {
  return (
    <Group gap={10} wrap="nowrap">
      <img src="/mark.svg" alt="" width={28} height={28} />
      <Text fw={650} size="lg" lts="-0.01em">
        Upstander
      </Text>
    </Group>
  );
}

/** The frame of a page that is seen before signing in. */
export function Doorway({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Center component="main" mih="90dvh" p="md">
      <title>{`${title} · Upstander`}</title>
      <Stack w="100%" maw={400} gap="lg">
        <Brand />
        <Paper withBorder p="xl">
          <Title mb="md">{title}</Title>
          {children}
        </Paper>
      </Stack>
    </Center>
  );
}
