import { useLocalStorage, useWindowEvent } from '@mantine/hooks';

const TAKES_KEYS = 'input:not([type=checkbox]), textarea, select, [role=menu]';

/** Single keys can be set off by speech input or a tremor, so they can be turned off. */
export function useKeysOn(): [boolean, (on: boolean) => void] {
  const [on, setOn] = useLocalStorage({ key: 'keys', defaultValue: true, getInitialValueInEffect: false });
  return [on, setOn];
}

/** A key that is held down acts once: it must never decide a row of cases unread. */
export function useKeys(actions: Record<string, (() => unknown) | false | undefined>): void {
  const [on] = useKeysOn();
  useWindowEvent('keydown', (event) => {
    if (event.repeat || event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    if (event.target instanceof Element && event.target.closest(TAKES_KEYS)) return;
    if (document.querySelector('[aria-modal=true]')) return;
    const action = actions[event.key.toLowerCase()];
    if (!action || (!on && event.key !== '?')) return;
    event.preventDefault();
    action();
  });
}
