import { Button, Grid, Group, NumberInput, SimpleGrid, Stack } from '@mantine/core';
import { schemaResolver, useForm } from '@mantine/form';
import { notifications } from '@mantine/notifications';
import { rankSettingsSchema, type RankSettings, type RankTuning } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { api, refresh } from '../api';
import { Loaded, Page, Panel } from '../ui';
import { AgeBands } from './age-bands';
import { GuardianOpinions, RankPreview } from './rank-preview';

type Constant = [field: Exclude<keyof RankSettings, 'ageBands'>, label: string, description: string];

const GROUPS: Record<string, Constant[]> = {
  Alarm: [
    ['threshold', 'Threshold', 'The rank at which the platform is told.'],
    ['resetMargin', 'Reset margin', 'How far under it a rank must fall to be raised again.'],
  ],
  'Warning signs': [
    ['windowDays', 'Window', 'Days over which insults are counted.'],
    ['saturation', 'Saturation', 'Insults a day past which more add nothing.'],
    ['knee', 'Knee', 'The lower, the more the first insults weigh.'],
    ['wallWeight', 'Wall weight', 'What an insult in a post or comment counts as.'],
    ['photoWeight', 'Photo weight', 'What an insult under a photo counts as.'],
  ],
  Vulnerability: [
    ['vulnerabilityPoints', 'Points', 'The most it adds. Warning signs have the rest.'],
    ['neighbourhoodFadeDays', 'New neighbourhood', 'Days until a move no longer counts.'],
    ['schoolFadeDays', 'New school', 'Days until it no longer counts.'],
  ],
};

function SettingsForm({ tuning }: { tuning: RankTuning }): ReactNode {
  const form = useForm<RankSettings>({
    initialValues: tuning.settings,
    validate: schemaResolver(rankSettingsSchema, { sync: true }),
    validateInputOnBlur: true,
  });
  const save = api.useMutation('put', '/api/rank-settings', {
    onSuccess: () => {
      form.resetDirty();
      notifications.show({ message: 'Saved. Every rank now uses these constants.' });
      return refresh('/api/rank-settings');
    },
  });

  return (
    <Grid>
      <Grid.Col span={{ base: 12, lg: 7 }}>
        <form onSubmit={form.onSubmit((body) => save.mutate({ body }))}>
          <Stack>
            {Object.entries(GROUPS).map(([title, constants]) => (
              <Panel key={title} title={title}>
                <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
                  {constants.map(([field, label, description]) => (
                    <NumberInput
                      key={field}
                      label={label}
                      description={description}
                      hideControls
                      {...form.getInputProps(field)}
                    />
                  ))}
                </SimpleGrid>
              </Panel>
            ))}
            <AgeBands form={form} />
            <Group>
              <Button type="submit" disabled={!form.isDirty()} loading={save.isPending}>
                Save
              </Button>
              <Button variant="default" onClick={() => form.setValues(tuning.defaults)}>
                Fill in the defaults
              </Button>
            </Group>
          </Stack>
        </form>
      </Grid.Col>
      <Grid.Col span={{ base: 12, lg: 5 }}>
        <Stack>
          <RankPreview settings={rankSettingsSchema.safeParse(form.values).data} />
          <GuardianOpinions feedback={tuning.feedback} />
        </Stack>
      </Grid.Col>
    </Grid>
  );
}

export default function RankSettingsPage(): ReactNode {
  const query = api.useQuery('get', '/api/rank-settings');
  return (
    <Page
      title="Bullying Rank"
      description="From 0 to 100, how strong the signs are that a person is being bullied. The defaults are a judgement, fitted to no data."
    >
      <Loaded query={query}>{(tuning) => <SettingsForm tuning={tuning} />}</Loaded>
    </Page>
  );
}
