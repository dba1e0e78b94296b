import { Button, Group, MultiSelect, NumberInput, Select, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { schemaResolver, useForm } from '@mantine/form';
import { listingSchema, type Directory, type Listing } from '@upstander/contracts';
import { useState, type ReactNode } from 'react';
import { api, refresh } from '../api';
import { ABUSE_NAMES, COUNTRY_OPTIONS, KIND_NAMES, optionsOf, READER_NAMES } from './names';

export type Entry = Directory['resources'][number];

/** An input holds '' where a listing has nothing. */
type Fields = { [Field in keyof Listing]-?: Listing[Field] | '' };

const BLANK: Fields = {
  name: '',
  kind: 'group',
  description: '',
  url: '',
  phone: '',
  sms: '',
  countries: [],
  minAge: '',
  maxAge: '',
  abuseKinds: [],
  shownTo: 'everyone',
};

const checkListing = schemaResolver(listingSchema, { sync: true });

function filledIn(fields: Fields): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(fields).filter(([field, value]) => value !== '' || field === 'name'),
  );
}

interface ResourceFormProps {
  entry: Entry | undefined;
  /** The country that a new resource starts with. */
  country: string | null;
  onDone: () => void;
}

export function ResourceForm({ entry, country, onDone }: ResourceFormProps): ReactNode {
  const form = useForm<Fields>({
    initialValues: { ...BLANK, countries: country ? [country] : [], ...entry?.listing },
    validate: (fields) => checkListing(filledIn(fields)),
  });
  const [removing, setRemoving] = useState(false);
  const finishing = { onSuccess: () => refresh('/api/support').then(onDone) };
  const add = api.useMutation('post', '/api/support/resources', finishing);
  const replace = api.useMutation('put', '/api/support/resources/{id}', finishing);
  const remove = api.useMutation('delete', '/api/support/resources/{id}', finishing);
  const params = entry && { path: { id: entry.id } };

  function save(fields: Fields): void {
    const body = listingSchema.parse(filledIn(fields));
    if (params) replace.mutate({ params, body });
    else add.mutate({ body });
  }

  return (
    <form onSubmit={form.onSubmit(save)}>
      <Stack gap="sm">
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
          <TextInput label="Name" data-autofocus {...form.getInputProps('name')} />
          <Select
            label="Kind"
            data={optionsOf(KIND_NAMES)}
            allowDeselect={false}
            {...form.getInputProps('kind')}
          />
        </SimpleGrid>
        <TextInput
          label="Description"
          description="One calm line that a 13-year-old can follow."
          {...form.getInputProps('description')}
        />
        <TextInput
          label="Web address"
          placeholder="https://"
          inputMode="url"
          {...form.getInputProps('url')}
        />
        <SimpleGrid cols={2} spacing="sm">
          <TextInput label="Number to call" inputMode="tel" {...form.getInputProps('phone')} />
          <TextInput label="Number to text" inputMode="tel" {...form.getInputProps('sms')} />
          <NumberInput
            label="Youngest age"
            allowDecimal={false}
            hideControls
            {...form.getInputProps('minAge')}
          />
          <NumberInput
            label="Oldest age"
            allowDecimal={false}
            hideControls
            {...form.getInputProps('maxAge')}
          />
        </SimpleGrid>
        <MultiSelect
          label="Countries"
          description="Leave empty for anywhere."
          data={COUNTRY_OPTIONS}
          searchable
          {...form.getInputProps('countries')}
        />
        <MultiSelect
          label="Only after"
          description="Leave empty for any kind of abuse. Guardians never see a resource that is chosen this way."
          data={optionsOf(ABUSE_NAMES)}
          {...form.getInputProps('abuseKinds')}
        />
        <Select
          label="Shown to"
          data={optionsOf(READER_NAMES)}
          allowDeselect={false}
          {...form.getInputProps('shownTo')}
        />
        <Group justify="flex-end" mt="xs">
          {params && (
            <Button
              variant={removing ? 'filled' : 'light'}
              color="red"
              mr="auto"
              loading={remove.isPending}
              onClick={() => (removing ? remove.mutate({ params }) : setRemoving(true))}
            >
              {removing ? 'Yes, remove it' : 'Remove'}
            </Button>
          )}
          <Button variant="default" onClick={onDone}>
            Cancel
          </Button>
          <Button type="submit" loading={add.isPending || replace.isPending}>
            Save
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
