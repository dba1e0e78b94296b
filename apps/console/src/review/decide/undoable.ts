import { UNDO_SECONDS } from '@upstander/contracts';
import { useSyncExternalStore } from 'react';

/** Something the moderator just did. It is offered for undoing while its request is still on the way. */
export interface Undoable {
  summary: string;
  /** The case to go back to, when it was done to only one. */
  caseId?: number;
  undo: () => Promise<unknown>;
  applyNow?: () => Promise<unknown>;
}

let recent: readonly Undoable[] = [];
const listeners = new Set<() => void>();

function keep(kept: readonly Undoable[]): void {
  recent = kept;
  for (const listener of listeners) listener();
}

export function withdraw(undoable: Undoable): void {
  keep(recent.filter((one) => one !== undoable));
}

export function offer(undoable: Undoable): void {
  keep([...recent, undoable]);
  setTimeout(() => withdraw(undoable), UNDO_SECONDS * 1_000);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The latest is last. */
export function useUndoables(): readonly Undoable[] {
  return useSyncExternalStore(subscribe, () => recent);
}
