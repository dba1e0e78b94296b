import type { ReactNode } from 'react';
import { Card } from '../shell';

export function HelplineCard(): ReactNode {
  return (
    <Card heading="If things are hard right now" tone="calm">
      <p>
        Whatever happened, you can talk to someone. Try an adult you trust, or find a free helpline at{' '}
        <a href="https://findahelpline.com" rel="noreferrer">
          findahelpline.com
        </a>
        .
      </p>
    </Card>
  );
}
