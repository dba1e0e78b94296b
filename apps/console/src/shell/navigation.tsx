import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import { useSession } from '../session/session';
import { linksIn } from './links';
import { GROUPS } from './route';
import classes from './shell.module.css';

export function Navigation({ onNavigate }: { onNavigate: () => void }): ReactNode {
  const { role } = useSession().member;
  return GROUPS.map((group) => {
    const links = linksIn(group, role);
    if (links.length === 0) return null;
    return (
      <div key={group} role="group" aria-label={group}>
        <div className={classes.group} aria-hidden>
          {group}
        </div>
        {links.map(({ path, label, icon: Icon, Count }) => (
          <NavLink key={path} to={path} className={classes.link} onClick={onNavigate}>
            <Icon size={18} stroke={1.6} aria-hidden />
            <span>{label}</span>
            {Count && <Count />}
          </NavLink>
        ))}
      </div>
    );
  });
}
