import { ActionIcon } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { notifications } from '@mantine/notifications';
import { IconBell, IconBellRinging } from '@tabler/icons-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { useNavigate } from 'react-router';

const SETTING = { key: 'urgent-alert', defaultValue: false, getInitialValueInEffect: false };

/** The alert names no one and quotes nothing, as it may show on a locked or shared screen. */
export function useUrgentAlert(urgent: number | undefined): void {
  const [wanted] = useLocalStorage(SETTING);
  const navigate = useNavigate();
  const last = useRef(urgent);
  useEffect(() => {
    const rose = urgent !== undefined && last.current !== undefined && urgent > last.current;
    last.current = urgent;
    if (!rose || !wanted || Notification.permission !== 'granted') return;
    try {
      new Notification('An urgent case is waiting', { tag: `urgent-${urgent}`, icon: '/mark.svg' }).onclick =
        () => {
          window.focus();
          void navigate('/queues/urgent');
        };
    } catch {
      // Phones allow notifications only from a service worker.
    }
  }, [urgent, wanted, navigate]);
}

export function UrgentAlertToggle(): ReactNode {
  const [wanted, setWanted] = useLocalStorage(SETTING);
  if (!('Notification' in window)) return null;

  async function toggle(): Promise<void> {
    if (wanted || (await Notification.requestPermission()) === 'granted') setWanted(!wanted);
    else
      notifications.show({
        message: 'The browser blocks notifications from this site. Allow them in its settings.',
      });
  }

  const label = 'Desktop alerts for urgent cases';
  return (
    <ActionIcon
      variant={wanted ? 'light' : 'default'}
      size={36}
      aria-label={label}
      title={label}
      aria-pressed={wanted}
      onClick={() => void toggle()}
      visibleFrom="sm"
    >
      {wanted ? <IconBellRinging size={18} stroke={1.6} /> : <IconBell size={18} stroke={1.6} />}
    </ActionIcon>
  );
}
