import type { Resource, ResourceKind } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { Card } from '../shell';
import './resources.css';

const VISIT: Partial<Record<ResourceKind, string>> = { video: 'Watch', reporting: 'Make a report' };

function dialled(number: string): string {
  return number.replace(/[^+\d]/g, '');
}

function Entry({ resource }: { resource: Resource }): ReactNode {
  const { name, kind, description, url, phone, sms } = resource;
  const visit = VISIT[kind] ?? 'Website';
  return (
    <li>
      <h3 dir="auto">{name}</h3>
      {description && (
        <p className="quiet" dir="auto">
          {description}
        </p>
      )}
      <div className="row">
        {phone && (
          <a className="button" href={`tel:${dialled(phone)}`}>
            Call {phone}
          </a>
        )}
        {sms && (
          <a className={phone ? 'button secondary' : 'button'} href={`sms:${dialled(sms)}`}>
            Text {sms}
          </a>
        )}
        {url && (
          <a className="button secondary" href={url} rel="noreferrer" aria-label={`${visit}: ${name}`}>
            {visit}
          </a>
        )}
      </div>
    </li>
  );
}

interface ResourceCardProps {
  heading: string;
  resources: readonly Resource[];
  kinds: readonly ResourceKind[];
  tone?: 'urgent';
  /** With this, the card shows even when it has no resources. */
  children?: ReactNode;
}

export function ResourceCard({ heading, resources, kinds, tone, children }: ResourceCardProps): ReactNode {
  const shown = resources.filter(({ kind }) => kinds.includes(kind));
  if (shown.length === 0 && !children) return null;
  return (
    <Card heading={heading} tone={tone}>
      {children}
      <ul className="resources">
        {shown.map((resource, index) => (
          <Entry key={index} resource={resource} />
        ))}
      </ul>
    </Card>
  );
}
