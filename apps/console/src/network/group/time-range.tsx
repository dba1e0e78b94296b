import { Group, NativeSelect, TextInput } from '@mantine/core';
import type { DayRange } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useNow } from '../../ui';

export const DAY_MS = 86_400_000;

const PERIODS = [
  { value: '7', label: 'Last 7 days' },
  { value: '30', label: 'Last 30 days' },
  { value: '90', label: 'Last 90 days' },
  { value: 'all', label: 'All time' },
  { value: 'dates', label: 'Between dates' },
];

export const isoDay = (ms: number): string => new Date(ms).toISOString().slice(0, 10);

/** A setting kept in the address, so that a view can be reloaded or passed to a colleague. */
export function useSetting(name: string, fallback: string): [string, (value: string) => void] {
  const [search, setSearch] = useSearchParams();
  const set = (value: string): void => {
    const next = new URLSearchParams(window.location.search);
    if (value === fallback) next.delete(name);
    else next.set(name, value);
    setSearch(next, { replace: true, preventScrollReset: true });
  };
  return [search.get(name) ?? fallback, set];
}

/** A year half typed is not yet a date to ask for. */
const asDay = (typed: string): string | undefined =>
  /^\d{4}-\d\d-\d\d$/.test(typed) && typed >= '1970' ? typed : undefined;

export function useTimeRange(): { range: DayRange; picker: ReactNode } {
  const [period, setPeriod] = useSetting('period', 'all');
  const [from, setFrom] = useSetting('from', '');
  const [to, setTo] = useSetting('to', '');
  const now = useNow();

  const chosen = { from: asDay(from), to: asDay(to) };
  const isBackwards = chosen.from !== undefined && chosen.to !== undefined && chosen.from > chosen.to;
  let range: DayRange = {};
  if (period === 'dates') range = isBackwards ? { from: chosen.from } : chosen;
  else if (/^\d{1,3}$/.test(period)) range = { from: isoDay(now - (Number(period) - 1) * DAY_MS) };

  const picker = (
    <Group gap="xs" align="flex-start">
      <NativeSelect
        aria-label="Time range"
        data={PERIODS}
        value={period}
        onChange={({ target }) => setPeriod(target.value)}
      />
      {period === 'dates' && (
        <>
          <TextInput
            type="date"
            aria-label="From"
            defaultValue={from}
            onChange={({ target }) => setFrom(target.value)}
          />
          <TextInput
            type="date"
            aria-label="To"
            defaultValue={to}
            onChange={({ target }) => setTo(target.value)}
            error={isBackwards && 'Before the first date'}
          />
        </>
      )}
    </Group>
  );
  return { range, picker };
}
