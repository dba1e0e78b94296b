import { Button, type ButtonProps } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { notifications } from '@mantine/notifications';
import type { CaseFile, Choice } from '@upstander/contracts';
import { useState, type ReactNode } from 'react';
import { useKeys } from '../keys/use-keys';
import { decide, escalate, lengthInWords } from './actions';
import { ChoiceDialog } from './choice-dialog';
import classes from './decide.module.css';

const QUICK_DAYS = [1, 3, 7];

interface Option extends Pick<ButtonProps, 'variant' | 'color'> {
  key: string;
  label: string;
  title: string;
  act: () => void;
}

function findings(
  { author, standing, sources, appeals }: CaseFile,
  choose: (choice: Choice) => void,
): Option[] {
  const sanction = { good: undefined, suspended: 'suspension', banned: 'ban' }[standing.status];
  const sanctioned = sanction !== undefined || sources.includes('sanction') || appeals.length > 0;
  const unsanction = sanctioned ? 'Overturn' : 'Dismiss';
  const abusive = author === null ? 'The concern is founded' : 'It is bullying';
  const unfounded = author === null ? 'The concern is unfounded' : 'It is not bullying: remove the strikes';
  return [
    {
      key: 'u',
      label: sanctioned || author === null ? 'Uphold' : 'Uphold, no sanction',
      title: `${abusive}: ${sanction ? `keep the ${sanction}` : 'record that, with no sanction'}`,
      variant: 'filled',
      act: () => choose({ outcome: 'upheld' }),
    },
    {
      key: 'l',
      label: sanction ? `Lift the ${sanction}` : unsanction,
      title: unfounded,
      act: () => choose({ outcome: 'lifted' }),
    },
  ];
}

/** An appeal is never offered a ban that the author does not already have. */
function sanctions(
  { stage, standing }: CaseFile,
  choose: (choice: Choice) => void,
  chooseOther: () => void,
): Option[] {
  const longest =
    stage === 'appealed' && standing.status !== 'banned'
      ? Date.parse(standing.until ?? '') - Date.now()
      : Infinity;
  const lengths = QUICK_DAYS.filter((days) => days * 86_400_000 <= longest).map((days) => ({
    key: String(days),
    label: lengthInWords(24 * days),
    title: `Suspend for ${lengthInWords(24 * days)} from now`,
    act: () => choose({ outcome: 'suspended', hours: 24 * days }),
  }));
  const ban = {
    key: 'b',
    label: 'Ban for life',
    title: 'Ban with no end date',
    variant: 'light',
    color: 'red',
    act: () => choose({ outcome: 'banned' }),
  };
  const other = {
    key: 's',
    label: 'Other…',
    title: 'Set another length, or add an explanation',
    act: chooseOther,
  };
  return [...lengths, other, ...(longest === Infinity ? [ban] : [])];
}

interface Props {
  file: CaseFile;
  /** Why the case cannot be decided at this moment. */
  hindrance: string | undefined;
  onDone: () => void;
}

export function DecisionBar({ file, hindrance, onDone }: Props): ReactNode {
  const [choosing, dialog] = useDisclosure();
  const [leaving, setLeaving] = useState(false);

  /** A second key press that comes before the next case is on screen does nothing. */
  function finish(act: () => void): void {
    if (hindrance)
      notifications.show({
        id: 'hindrance',
        color: 'yellow',
        title: 'Nothing was decided',
        message: hindrance,
      });
    if (hindrance || leaving) return;
    setLeaving(true);
    act();
    onDone();
  }

  const choose = (choice: Choice): void => finish(() => decide(file, choice));
  const passOn = {
    key: 'e',
    label: 'Escalate',
    title: 'Leave it to an admin',
    variant: 'subtle',
    act: () => finish(() => escalate(file.id)),
  };
  const groups: Record<string, Option[]> = {
    Finding: findings(file, choose),
    Sanction: file.author === null ? [] : sanctions(file, choose, dialog.open),
    Escalation: file.stage === 'escalated' ? [] : [passOn],
  };
  useKeys(
    Object.fromEntries(Object.values(groups).flatMap((options) => options.map(({ key, act }) => [key, act]))),
  );

  if (file.stage === 'decided') return null;
  return (
    <section className={classes.bar} aria-label="Decide">
      {Object.entries(groups).map(([name, options]) => (
        <div key={name} className={classes.group}>
          {options.map(({ key, label, act, variant = 'default', ...look }) => (
            <Button
              key={key}
              {...look}
              variant={variant}
              px="sm"
              disabled={hindrance !== undefined}
              // The second half of a double click would land on the next case.
              onClick={({ detail }) => detail < 2 && act()}

              aria-keyshortcuts={key}
            >
              {label}
              <kbd className={classes.key} aria-hidden>
                {key}
              </kbd>
            </Button>
          ))}
        </div>
      ))}
      <ChoiceDialog
        opened={choosing}
        title={`Decide case ${file.id}`}
        onChoose={choose}
        onClose={dialog.close}
      />
    </section>
  );
}
