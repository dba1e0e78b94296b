import { Component, type ReactNode } from 'react';
import { Card, Page } from './page';
import { RequestError, type Trouble } from './request';

const WORDS: Record<Trouble, { heading: string; lead: string }> = {
  invalid: {
    heading: 'This link does not work',
    lead: 'Part of it may be missing. Try opening it again from the message where you got it.',
  },
  expired: {
    heading: 'This link has expired',
    lead: 'Links last only a while, to keep them private. You can ask for a new one where you got this one.',
  },
  revoked: {
    heading: 'This link has been turned off',
    lead: 'If you think you should still have it, ask for a new one where you got this one.',
  },
  unreachable: {
    heading: 'This page did not load',
    lead: 'It is nothing you did. Check your connection, then try again.',
  },
};

/** Someone may have come here in distress, so even a dead link leads to help. */
export function TroublePage({ trouble }: { trouble: Trouble }): ReactNode {
  return (
    <Page {...WORDS[trouble]}>
      {trouble === 'unreachable' && (
        <button className="button" type="button" onClick={() => location.reload()}>
          Try again
        </button>
      )}
      <Card heading="Need someone to talk to?" tone="calm">
        <p>
          You can find a helpline in your country at{' '}
          <a href="https://findahelpline.com" rel="noreferrer">
            findahelpline.com
          </a>
          . If you are in danger now, call your local emergency number.
        </p>
      </Card>
    </Page>
  );
}

export class TroubleBoundary extends Component<{ children: ReactNode }, { trouble?: Trouble }> {
  override state: { trouble?: Trouble } = {};

  static getDerivedStateFromError(error: unknown): { trouble: Trouble } {
    return { trouble: error instanceof RequestError ? error.trouble : 'unreachable' };
  }

  override render(): ReactNode {
    return this.state.trouble ? <TroublePage trouble={this.state.trouble} /> : this.props.children;
  }
}
