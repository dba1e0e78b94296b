import { Button, Divider, Group, NumberInput, SimpleGrid, Switch, Text, Title } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { policySchema, PRESET_NAMES, type Policy, type PresetName } from '@upstander/contracts';
import { PRESETS } from '@upstander/policy';
import { Fragment, type ReactNode } from 'react';
import { differences, SECTIONS } from './fields';

const PRESET_WORDS: Record<PresetName, { name: string; does: string }> = {
  default: { name: 'Default', does: 'Acts alone only when the detector is sure.' },
  strict: { name: 'Strict', does: 'Suspends and bans on every medium or high verdict.' },
  observe: {
    name: 'Observe',
    does: 'Records what it would do and enforces nothing. A careful way to start.',
  },
};

export type PolicyForm = UseFormReturnType<Policy>;

export function usePolicyForm(initialValues: Policy): PolicyForm {
  return useForm({ initialValues });
}

function faultsIn(values: Policy): Map<string, string> {
  const issues = policySchema.safeParse(values).error?.issues ?? [];
  return new Map(
    issues.map((issue) => {
      const path = issue.path.join('.');
      if (issue.code === 'too_big') return [path, `At most ${String(issue.maximum)}.`];
      if (issue.code === 'too_small')
        return [path, `${issue.inclusive ? 'At least' : 'More than'} ${String(issue.minimum)}.`];
      return [path, issue.code === 'custom' ? 'Not more than the score for refusing.' : 'Enter a number.'];
    }),
  );
}

export function PolicyFields({ form }: { form: PolicyForm }): ReactNode {
  const faults = faultsIn(form.values);
  const preset = PRESET_NAMES.find((name) => differences(PRESETS[name], form.values).length === 0);
  return (
    <>
      <Group gap="xs" role="group" aria-label="Presets">
        {PRESET_NAMES.map((name) => (
          <Button
            key={name}
            size="xs"
            variant={name === preset ? 'filled' : 'default'}
            aria-pressed={name === preset}
            onClick={() => form.setValues(PRESETS[name])}
          >
            {PRESET_WORDS[name].name}
          </Button>
        ))}
        <Text size="xs" c="dimmed">
          {preset ? PRESET_WORDS[preset].does : 'Your own values.'}
        </Text>
      </Group>
      <Switch
        label="Enforce"
        description="When off, no one is prompted, suspended or banned for a sent message."
        {...form.getInputProps('enforce', { type: 'checkbox' })}
      />
      {Object.entries(SECTIONS).map(([section, fields]) => (
        <Fragment key={section}>
          <Divider color="var(--line)" />
          <Title order={3}>{section}</Title>
          <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
            {fields.map(({ path, label, help, unit }) => (
              <NumberInput
                key={path}
                label={label}
                description={help}
                inputWrapperOrder={['label', 'input', 'error', 'description']}
                step={unit === 'score' ? 0.01 : 1}
                allowNegative={false}
                allowDecimal={unit === 'score' || unit === 'hours'}
                rightSection={
                  <Text size="xs" c="dimmed" ml="auto" mr="sm">
                    {unit === 'score' ? '0 to 1' : unit}
                  </Text>
                }
                rightSectionWidth={84}
                rightSectionPointerEvents="none"
                {...form.getInputProps(path)}
                error={faults.get(path)}
              />
            ))}
          </SimpleGrid>
        </Fragment>
      ))}
    </>
  );
}
