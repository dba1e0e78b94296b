import { Alert, Badge, Box, Button, Divider, Group, Popover, Text } from '@mantine/core';
import type { AdaptedModel, ModelList } from '@upstander/contracts';
import { useState, type ReactNode } from 'react';
import { api, refresh } from '../api';
import { Panel, Time } from '../ui';
import { PromoteDialog } from './promote-dialog';
import { describeModel } from './shipped-models';

const onSuccess = (): Promise<void> => refresh('/api/models');

function DeleteButton({ model }: { model: string }): ReactNode {
  const remove = api.useMutation('delete', '/api/models/{model}', { onSuccess });
  return (
    <Popover trapFocus returnFocus shadow="md">
      <Popover.Target>
        <Button size="xs" variant="subtle" color="gray" aria-label={`Delete ${model}`}>
          Delete
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <Button
          size="xs"
          color="red"
          loading={remove.isPending}
          onClick={() => remove.mutate({ params: { path: { model } } })}
        >
          Delete {model} for good
        </Button>
      </Popover.Dropdown>
    </Popover>
  );
}

interface RowProps {
  name: string;
  adapted?: AdaptedModel;
  isActive: boolean;
  onOpen: (name: string) => void;
}

function ModelRow({ name, adapted, isActive, onOpen }: RowProps): ReactNode {
  const action = isActive ? 'Details' : 'Compare';
  return (
    <>
      <Divider />
      <Group gap="xs" wrap="nowrap">
        <Box flex={1} miw={0}>
          <Group gap="xs">
            <Text fw={600} size="sm">
              {name}
            </Text>
            {isActive && <Badge variant="light">In use</Badge>}
          </Group>
          <Text size="sm" c="dimmed">
            {adapted ? (
              <>
                {adapted.base}, adapted from {adapted.source === 'file' ? 'a file' : 'decisions'}{' '}
                <Time at={adapted.createdAt} />
              </>
            ) : (
              describeModel(name)
            )}
          </Text>
        </Box>
        {adapted && !isActive && <DeleteButton model={name} />}
        {(adapted ?? !isActive) && (
          <Button size="xs" variant="default" aria-label={`${action}: ${name}`} onClick={() => onOpen(name)}>
            {action}
          </Button>
        )}
      </Group>
    </>
  );
}

export function ModelsPanel({ active, previous, shipped, adapted }: ModelList): ReactNode {
  const [opened, setOpened] = useState<string>();
  const rollBack = api.useMutation('post', '/api/models/roll-back', { onSuccess });
  const train = api.useMutation('post', '/api/models', {
    meta: { showsError: true },
    onSuccess: ({ name }) => onSuccess().then(() => setOpened(name)),
  });
  const find = (wanted: string): AdaptedModel | undefined => adapted.find(({ name }) => name === wanted);
  const actions = (
    <>
      {previous !== null && (
        <Button
          variant="default"
          loading={rollBack.isPending}
          onClick={() => rollBack.mutate({ body: { model: active } })}
        >
          Roll back to {previous}
        </Button>
      )}
      <Button loading={train.isPending} onClick={() => train.mutate({})}>
        Learn from decisions
      </Button>
    </>
  );
  return (
    <Panel title="Model" description="Compare, then promote." actions={actions}>
      {train.isPending && (
        <Text size="sm" c="dimmed" role="status">
          Reading the decided messages. Thousands of them can take a few minutes.
        </Text>
      )}
      {train.error && (
        <Alert color="gray" title="Nothing was learnt">
          {train.error.detail}
        </Alert>
      )}
      {[...adapted.map(({ name }) => name), ...shipped].map((name) => (
        <ModelRow key={name} name={name} adapted={find(name)} isActive={name === active} onOpen={setOpened} />
      ))}
      {opened && (
        <PromoteDialog
          model={opened}
          active={active}
          adapted={find(opened)}
          onClose={() => setOpened(undefined)}
        />
      )}
    </Panel>
  );
}
