import {
  Alert,
  Button,
  Checkbox,
  Group,
  MultiSelect,
  NumberInput,
  Radio,
  SimpleGrid,
  Stack,
  TagsInput,
  Textarea,
  TextInput,
} from '@mantine/core';
import { useForm } from '@mantine/form';
import type { WatchGroupSetup } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { api } from '../../api';
import { Panel } from '../../ui';
import { AGES, linesOf, setupOf, type SetupValues, valuesOf } from './setup-values';

interface SetupFormProps {
  initial: WatchGroupSetup;
  submitLabel: string;
  saving: { isPending: boolean; error: { detail: string } | null };
  onSubmit: (setup: WatchGroupSetup) => void;
}

const AGE_INPUT = { min: AGES.from, max: AGES.to, allowDecimal: false, hideControls: true };

export function SetupForm({ initial, submitLabel, saving, onSubmit }: SetupFormProps): ReactNode {
  const educators = api.useQuery('get', '/api/network/educators');
  const form = useForm<SetupValues>({
    initialValues: valuesOf(initial),
    validate: {
      name: (name) => (name.trim() ? null : 'Give the group a name.'),
      places: (places, { seeds }) =>
        linesOf(`${places}\n${seeds}`).length > 0 ? null : 'Give at least one place or seed user.',
      oldest: (oldest, { youngest }) =>
        oldest !== '' && Number(oldest) < Number(youngest) ? 'Must not be below the youngest age.' : null,
    },
  });

  return (
    <form onSubmit={form.onSubmit((values) => onSubmit(setupOf(values)))}>
      <Stack maw={820}>
        <Panel title="Who it is for">
          <TextInput
            label="Name"
            description="Educators see this, so do not name a pupil in it."
            maxLength={120}
            {...form.getInputProps('name')}
          />
          <MultiSelect
            label="Educators"
            description="Only these educators, and admins, can see the group."
            data={educators.data?.educators.map(({ id, email }) => ({ value: String(id), label: email }))}
            nothingFoundMessage={
              educators.error?.detail ?? 'No educators found. Invite one on the Staff page.'
            }
            searchable
            {...form.getInputProps('educators')}
          />
        </Panel>

        <Panel
          title="Expand"
          description="Start from places, seed users or both, and follow their messages outwards."
        >
          <SimpleGrid cols={{ base: 1, sm: 2 }}>
            <Textarea
              label="Places"
              description="One a line, as they are given in profiles."
              rows={3}
              {...form.getInputProps('places')}
            />
            <Textarea
              label="Seed users"
              description="One user id a line. These are never pruned."
              rows={3}
              {...form.getInputProps('seeds')}
            />
          </SimpleGrid>
          <Radio.Group label="Layers" {...form.getInputProps('layers')}>
            <Stack gap={6} mt={6}>
              <Radio value="1" label="One: only those people" />
              <Radio value="2" label="Two: and everyone they exchange messages with" />
              <Radio value="3" label="Three: and those people’s contacts too" />
            </Stack>
          </Radio.Group>
          <TextInput
            type="date"
            label="Follow messages since"
            description="Such as the start of the school year. Leave empty for all."
            maw={380}
            {...form.getInputProps('since')}
          />
        </Panel>

        <Panel
          title="Prune"
          description="All optional. Someone central is removed only after a person confirms it."
        >
          <TagsInput
            label="Words to exclude"
            description="Removes anyone with one in their bio, and those known only through them. End a word with * to match any ending: blog*"
            {...form.getInputProps('excludeWords')}
          />
          <SimpleGrid cols={2} maw={380}>
            <NumberInput label="Youngest age to keep" {...AGE_INPUT} {...form.getInputProps('youngest')} />
            <NumberInput label="Oldest age to keep" {...AGE_INPUT} {...form.getInputProps('oldest')} />
          </SimpleGrid>
          <Textarea
            label="School patterns to keep"
            description="One a line, looked for in bios and places. A lone * is any word: year *"
            rows={2}
            {...form.getInputProps('schoolPatterns')}
          />
          <Checkbox
            label="Keep someone who gives no age or school, if their community fits"
            {...form.getInputProps('keepUnstated', { type: 'checkbox' })}
          />
        </Panel>

        {saving.error && (
          <Alert color="red" title="That was not saved">
            {saving.error.detail}
          </Alert>
        )}
        <Group>
          <Button type="submit" loading={saving.isPending}>
            {submitLabel}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
