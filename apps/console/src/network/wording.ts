import type { PatternKind, PatternSummary } from '@upstander/contracts';

export const PATTERN_NAMES: Record<PatternKind, string> = {
  repeated: 'Repeated attacks',
  pile_on: 'Pile-on',
  rising: 'Rising abuse',
};

const percent = new Intl.NumberFormat(undefined, { style: 'percent', maximumFractionDigits: 1 });

export function formatShare(part: number, whole = 1): string {
  return percent.format(whole === 0 ? 0 : part / whole);
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString()} ${count === 1 ? one : many}`;
}

export function countPeople(count: number): string {
  return counted(count, 'person', 'people');
}

export function communityName(community: number | null): string {
  return community === null ? 'No community' : `Community ${community}`;
}

export function describePattern({ messages, authors, rise }: PatternSummary): string {
  const sent = `${counted(messages, 'message')} from ${countPeople(authors)}`;
  if (!rise) return sent;
  return `${sent}. The abusive share rose from ${formatShare(rise.pastShare)} to ${formatShare(rise.recentShare)} in a week`;
}
