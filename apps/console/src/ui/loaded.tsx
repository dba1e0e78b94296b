import { Alert, Button, Center, Loader, Stack, Text, ThemeIcon } from '@mantine/core';
import { IconAlertTriangle, IconInbox, type Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export function Loading(): ReactNode {
  return (
    <Center p={64} role="status" aria-label="Loading">
      <Loader type="dots" />
    </Center>
  );
}

interface EmptyProps {
  title: string;
  icon?: Icon;
  children?: ReactNode;
}

export function Empty({ title, icon: Picture = IconInbox, children }: EmptyProps): ReactNode {
  return (
    <Stack align="center" gap="xs" py={48} px="md" ta="center">
      <ThemeIcon variant="light" size={48} radius="xl">
        <Picture size={24} stroke={1.6} aria-hidden />
      </ThemeIcon>
      <Text fw={600}>{title}</Text>
      <Text component="div" c="dimmed" size="sm" maw={440}>
        {children}
      </Text>
    </Stack>
  );
}

export function Failure({ detail, onRetry }: { detail: string; onRetry: () => unknown }): ReactNode {
  return (
    <Alert color="red" title="That did not load" icon={<IconAlertTriangle aria-hidden />} my="xs">
      <Text size="sm">{detail}</Text>
      <Button variant="default" size="xs" mt="xs" onClick={() => void onRetry()}>
        Try again
      </Button>
    </Alert>
  );
}

interface LoadedProps<Data> {
  query: { data: Data | undefined; error: { detail: string } | Error | null; refetch: () => unknown };
  /** Shown in place of the children when `isEmpty` says so, or when the data is a list with nothing in it. */
  empty?: ReactNode;
  isEmpty?: (data: Data) => boolean;
  children: (data: Data) => ReactNode;
}

function isEmptyList(data: unknown): boolean {
  return Array.isArray(data) && data.length === 0;
}

/** A query's loading, empty and error states. When a refresh fails, the last data stays under the error. */
export function Loaded<Data>({
  query,
  empty,
  isEmpty = isEmptyList,
  children,
}: LoadedProps<Data>): ReactNode {
  const { data, error, refetch } = query;
  return (
    <>
      {error && <Failure detail={'detail' in error ? error.detail : error.message} onRetry={refetch} />}
      {data === undefined && !error && <Loading />}
      {data !== undefined && (empty && isEmpty(data) ? empty : children(data))}
    </>
  );
}
