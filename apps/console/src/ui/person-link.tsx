import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import classes from './text.module.css';

export function PersonLink({ id }: { id: string }): ReactNode {
  return (
    <Anchor component={Link} to={`/people/${encodeURIComponent(id)}`} inherit fw={600} title={id}>
      <bdi className={classes.person}>{id}</bdi>
    </Anchor>
  );
}
