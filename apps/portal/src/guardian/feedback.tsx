import type { GuardianFeedback, Opinion } from '@upstander/contracts';
import { useState, type ReactNode } from 'react';
import { Card, useSend } from '../shell';

const ANSWERS: readonly [Opinion, string][] = [
  ['too-low', 'Too low'],
  ['right', 'About right'],
  ['too-high', 'Too high'],
];

export function Feedback({ given }: { given: Opinion | null }): ReactNode {
  const [chosen, setChosen] = useState(given);
  const { send, error } = useSend<GuardianFeedback>('guardian/feedback');

  async function answer(opinion: Opinion): Promise<void> {
    if (await send({ opinion })) setChosen(opinion);
  }

  return (
    <Card heading="Does this rank seem right?">
      <div className="row">
        {ANSWERS.map(([opinion, words]) => (
          <button
            key={opinion}
            className={opinion === chosen ? 'button' : 'button secondary'}
            type="button"
            aria-pressed={opinion === chosen}
            onClick={() => void answer(opinion)}
          >
            {words}
          </button>
        ))}
      </div>
      <p className={error ? 'error' : 'quiet'} role="status">
        {error ??
          (chosen
            ? 'Thank you. You can change your answer.'
            : 'You know your child best. Your answer helps to tune the rank.')}
      </p>
    </Card>
  );
}
