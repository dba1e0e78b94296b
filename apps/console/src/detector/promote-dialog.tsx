import { Alert, Button, Group, Modal, Stack, Text } from '@mantine/core';
import type { AdaptedModel } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { api, refresh } from '../api';
import { Loading, UserText } from '../ui';
import { ComparisonTable } from './comparison-table';
import { describeModel } from './shipped-models';

interface Props {
  model: string;
  active: string;
  adapted?: AdaptedModel;
  onClose: () => void;
}

function Learnt({ as, words }: { as: string; words: string[] }): ReactNode {
  return (
    <Text size="sm" component="div">
      <b>Learnt as {as}:</b> <UserText>{words.join(', ') || 'nothing'}</UserText>
    </Text>
  );
}

function OnDecisions({ model }: { model: string }): ReactNode {
  const { data, error } = api.useQuery(
    'post',
    '/api/models/compare',
    { body: { model } },
    { gcTime: 0, refetchOnWindowFocus: false },
  );
  if (data) return <ComparisonTable model={model} comparison={data} />;
  if (!error) return <Loading />;
  return (
    <Alert color="gray" title="No comparison yet">
      {error.detail} Moderators’ decisions are used for this as they come in.
    </Alert>
  );
}

export function PromoteDialog({ model, active, adapted, onClose }: Props): ReactNode {
  const promote = api.useMutation('post', '/api/models/promote', {
    onSuccess: () => refresh('/api/models').then(onClose),
  });
  // A file's rows are not kept, so the comparison made in training is the only one on them.
  const fromTraining =
    adapted && (adapted.source === 'file' || [adapted.name, adapted.comparison.oldModel].includes(active));
  return (
    <Modal
      opened
      onClose={onClose}
      size="lg"
      title={model === active ? model : `Use ${model}?`}
      closeButtonProps={{ 'aria-label': 'Close' }}
    >
      <Stack>
        <Text size="sm">{describeModel(model)}</Text>
        {fromTraining ? (
          <ComparisonTable model={model} comparison={adapted.comparison} />
        ) : (
          <OnDecisions model={model} />
        )}
        {adapted && (
          <Stack gap={4}>
            <Learnt as="hurtful" words={adapted.hurtful} />
            <Learnt as="harmless" words={adapted.harmless} />
            <Text size="xs" c="dimmed">
              If someone’s name was learnt as hurtful, kind messages to them could be flagged too.
            </Text>
          </Stack>
        )}
        {model !== active && (
          <Group justify="flex-end">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button loading={promote.isPending} onClick={() => promote.mutate({ body: { model } })}>
              Promote {model}
            </Button>
          </Group>
        )}
      </Stack>
    </Modal>
  );
}
