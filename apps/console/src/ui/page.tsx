import { Box, Group, Paper, Stack, Text, Title, type PaperProps } from '@mantine/core';
import type { ReactNode } from 'react';

interface Heading {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

function Header({ title, description, actions, order }: Heading & { order: 1 | 2 }): ReactNode {
  return (
    <Group justify="space-between" align="flex-start" gap="sm">
      <Box flex="1 1 12rem" miw={0}>
        <Title order={order} style={{ overflowWrap: 'anywhere' }}>
          {title}
        </Title>
        {description && (
          <Text component="div" c="dimmed" size="sm" mt={2}>
            {description}
          </Text>
        )}
      </Box>
      {actions && <Group gap="xs">{actions}</Group>}
    </Group>
  );
}

/** `count` leads the tab's title. */
export function Page({ children, count, ...heading }: Heading & { count?: number }): ReactNode {
  return (
    <Stack p={{ base: 'sm', sm: 'lg' }} maw={1440} mx="auto">
      <title>{`${count ? `(${count}) ` : ''}${heading.title} · Upstander`}</title>
      <Header order={1} {...heading} />
      {children}
    </Stack>
  );
}

export function Panel({ title, description, actions, children, ...paper }: Heading & PaperProps): ReactNode {
  return (
    <Paper component="section" aria-label={title} withBorder p="md" miw={0} {...paper}>
      <Stack gap="sm">
        <Header order={2} title={title} description={description} actions={actions} />
        {children}
      </Stack>
    </Paper>
  );
}
