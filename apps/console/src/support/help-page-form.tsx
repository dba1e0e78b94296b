import { Button, Stack, Switch, TextInput } from '@mantine/core';
import { schemaResolver, useForm } from '@mantine/form';
import { notifications } from '@mantine/notifications';
import { helpPageSettingsSchema, type HelpPageSettings } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { api, refresh } from '../api';
import { Panel } from '../ui';

export function HelpPageForm({ settings }: { settings: HelpPageSettings }): ReactNode {
  const form = useForm({
    initialValues: settings,
    validate: schemaResolver(helpPageSettingsSchema, { sync: true }),
  });
  const save = api.useMutation('put', '/api/support/page', {
    onSuccess: () => {
      form.resetDirty();
      notifications.show({ message: 'The help page’s settings are saved.' });
      return refresh('/api/support');
    },
  });

  return (
    <Panel title="The help page">
      <form onSubmit={form.onSubmit((body) => save.mutate({ body }))}>
        <Stack gap="sm" align="stretch">
          <TextInput
            label="Quick exit goes to"
            description="An everyday site that draws no attention."
            {...form.getInputProps('exitUrl')}
          />
          <Switch
            label="Name senders in the record"
            description="Shows their ids in place of “Person 1”. Leave it off if people can write anonymously."
            {...form.getInputProps('showSenders', { type: 'checkbox' })}
          />
          <Button
            type="submit"
            variant="default"
            mr="auto"
            disabled={!form.isDirty()}
            loading={save.isPending}
          >
            Save settings
          </Button>
        </Stack>
      </form>
    </Panel>
  );
}
