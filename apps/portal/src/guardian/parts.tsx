import type { BullyingRank } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { Card } from '../shell';

function Part({ name, points, children }: { name: string; points: number; children: ReactNode }): ReactNode {
  return (
    <div className="part">
      <h3>
        {name} <span>{points === 1 ? '1 point' : `${points} points`}</span>
      </h3>
      {children}
    </div>
  );
}

function Fact({ name, value }: { name: string; value: ReactNode }): ReactNode {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{value}</dd>
    </div>
  );
}

function strengthOf(factor: number): string {
  if (factor === 0) return 'Adds nothing';
  return factor < 0.5 ? 'Adds a little' : 'Adds more';
}

export function Parts({
  reading: { rank, points, insults, factors, windowDays },
}: {
  reading: BullyingRank;
}): ReactNode {
  // Rounded each on its own, the parts might not add up to the rank that is shown.
  const fromVulnerability = Math.floor(points.vulnerability);
  return (
    <Card heading="What makes up the rank">
      <Part name="Warning signs" points={Math.floor(rank) - fromVulnerability}>
        <p className="quiet">Insults in the last {windowDays} days. Private messages are not counted.</p>
        <dl>
          <Fact name="In posts and comments" value={insults.wall} />
          <Fact name="Under photos" value={insults.photo} />
        </dl>
      </Part>
      <Part name="Vulnerability" points={fromVulnerability}>
        <p className="quiet">
          Things that make bullying more likely. On their own they never raise an alarm.
        </p>
        <dl>
          <Fact name="Age and gender" value={strengthOf(factors.ageGender)} />
          <Fact name="A recent move" value={strengthOf(factors.newNeighbourhood)} />
          <Fact name="A new school" value={strengthOf(factors.newSchool)} />
        </dl>
      </Part>
    </Card>
  );
}
