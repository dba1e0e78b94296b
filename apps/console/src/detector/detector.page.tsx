import { Grid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../api';
import { Loaded, Page } from '../ui';
import { ModelsPanel } from './models-panel';
import { PhrasesPanel } from './phrases-panel';

export default function DetectorPage(): ReactNode {
  const models = api.useQuery('get', '/api/models');
  const phrases = api.useQuery('get', '/api/phrases');
  return (
    <Page
      title="Detector"
      description="Changes apply to new messages at once. Earlier verdicts stay as they were."
    >
      <Grid>
        <Grid.Col span={{ base: 12, lg: 7 }}>
          <Loaded query={models}>{(list) => <ModelsPanel {...list} />}</Loaded>
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 5 }}>
          <Loaded query={phrases}>
            {(data) => (
              <Stack>
                <PhrasesPanel list="allowed" {...data} />
                <PhrasesPanel list="forbidden" {...data} />
              </Stack>
            )}
          </Loaded>
        </Grid.Col>
      </Grid>
    </Page>
  );
}
