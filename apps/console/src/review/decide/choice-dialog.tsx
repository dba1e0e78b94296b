import { Button, Group, Modal, NativeSelect, NumberInput, Radio, Stack, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { LONGEST_SUSPENSION_HOURS, type CaseOutcome, type Choice } from '@upstander/contracts';
import type { ReactNode } from 'react';

const HOURS_IN: Record<string, number> = { hours: 1, days: 24, weeks: 168 };

const CHOICES: Record<CaseOutcome, string> = {
  suspended: 'Suspend',
  banned: 'Ban for life',
  upheld: 'Uphold',
  lifted: 'Lift or dismiss',
};

function hoursOf({ length, unit }: { length: number | string; unit: string }): number {
  return Number(length) * (HOURS_IN[unit] ?? 1);
}

interface Props {
  opened: boolean;
  title: string;
  onChoose: (choice: Choice) => void;
  onClose: () => void;
}

/** It keeps what was typed while it is closed, as when a new message has to be read first. */
export function ChoiceDialog({ opened, title, onChoose, onClose }: Props): ReactNode {
  const form = useForm<{ outcome: CaseOutcome; length: number | string; unit: string; explanation: string }>({
    initialValues: { outcome: 'suspended', length: 2, unit: 'days', explanation: '' },
    validate: {
      length: (_, values) =>
        values.outcome === 'suspended' && (hoursOf(values) < 1 || hoursOf(values) > LONGEST_SUSPENSION_HOURS)
          ? 'From one hour to one year.'
          : null,
    },
  });
  const submit = form.onSubmit(({ outcome, explanation, ...length }) => {
    onClose();
    onChoose({ outcome, explanation, hours: outcome === 'suspended' ? hoursOf(length) : undefined });
  });

  return (
    <Modal opened={opened} transitionProps={{ duration: 0 }} onClose={onClose} title={title} size="lg">
      <form onSubmit={submit}>
        <Stack>
          <Radio.Group label="Decision" {...form.getInputProps('outcome')}>
            <Group mt={6}>
              {Object.entries(CHOICES).map(([value, label]) => (
                <Radio key={value} value={value} label={label} />
              ))}
            </Group>
          </Radio.Group>
          {form.values.outcome === 'suspended' && (
            <Group grow align="flex-start">
              <NumberInput
                label="Length, from now"
                allowDecimal={false}
                allowNegative={false}
                hideControls
                data-autofocus
                onFocus={({ target }) => target.select()}
                {...form.getInputProps('length')}
              />
              <NativeSelect label="Unit" data={Object.keys(HOURS_IN)} {...form.getInputProps('unit')} />
            </Group>
          )}
          <Textarea
            label="Explanation for the author"
            description="Optional. It goes on their notice, and they may be a child. Never say who reported them."
            rows={3}
            maxLength={2_000}
            {...form.getInputProps('explanation')}
          />
          <Group justify="flex-end" gap="xs">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button type="submit">Decide</Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
