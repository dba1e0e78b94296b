import { Anchor, Text } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import type { Span } from '@upstander/contracts';
import { Fragment, useState, type ReactNode } from 'react';
import { piecesOf, shortened } from './pieces';
import classes from './text.module.css';

const LONG_CHARACTERS = 700;
const LONG_LINES = 12;

/** Whether this person wants abusive text blurred until they ask for it. */
export function useBlur(): [boolean, (blur: boolean) => void] {
  const [blur, setBlur] = useLocalStorage({
    key: 'blur',
    defaultValue: false,
    getInitialValueInEffect: false,
  });
  return [blur, setBlur];
}

/** Words that someone typed, kept from reordering or covering what is around them. */
export function UserText({ children }: { children: ReactNode }): ReactNode {
  return <bdi className={classes.words}>{children}</bdi>;
}

interface MessageTextProps {
  /** Null once it has been purged or erased. */
  text: string | null;
  spans?: readonly Span[];
  /** Blurred for those who ask for that. Default: true. */
  abusive?: boolean;
  revealed?: boolean;
  /** For a list: at most this many lines, and no way to see more. */
  lines?: number;
}

export function MessageText({
  text,
  spans = [],
  abusive = true,
  revealed,
  lines,
}: MessageTextProps): ReactNode {
  const [blur] = useBlur();
  const [asked, setAsked] = useState(false);
  const [whole, setWhole] = useState(false);
  if (!text) {
    return (
      <Text span inherit c="dimmed" fs="italic">
        {text === null ? 'The text is no longer kept.' : 'No text.'}
      </Text>
    );
  }

  const long = text.length > LONG_CHARACTERS || text.split('\n').length > LONG_LINES;
  const cut = long && !whole;
  const pieces = cut ? shortened(piecesOf(text, spans), LONG_CHARACTERS) : piecesOf(text, spans);
  const hidden = blur && abusive && !asked && !revealed;
  return (
    <div className={classes.message}>
      <Text
        component="div"
        inherit
        dir="auto"
        lineClamp={lines}
        className={classes.words}
        data-flowing={cut || lines ? true : undefined}
        data-blurred={hidden || undefined}
        aria-hidden={hidden}
      >
        {pieces.map(({ text: words, kind }, at) =>
          kind === 'marked' ? <mark key={at}>{words}</mark> : <Fragment key={at}>{words}</Fragment>,
        )}
      </Text>
      {hidden && (
        <button type="button" className={classes.cover} onClick={() => setAsked(true)}>
          Show text
        </button>
      )}
      {long && !lines && !hidden && (
        <Anchor component="button" size="xs" onClick={() => setWhole(!whole)}>
          {whole ? 'Show less' : `Show all ${text.length.toLocaleString()} characters`}
        </Anchor>
      )}
    </div>
  );
}
