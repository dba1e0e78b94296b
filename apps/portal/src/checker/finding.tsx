import type { Verdict } from '@upstander/contracts';
import { useMemo, type ReactNode } from 'react';
import { MarkedText } from '../shell';
import type { useDetector } from './use-detector';

type Words = readonly [headline: string, advice: string];

function wordsFor({ bullying, severity, spans, selfHarm, trusted }: Verdict): Words {
  if (selfHarm)
    return [
      'It sounds like you are hurting',
      'Please tell someone you trust today, or find a helpline at findahelpline.com. If you are in danger, call your local emergency number.',
    ];
  if (bullying)
    return [
      severity === 'low' ? 'This could hurt' : 'This could really hurt',
      'How would it feel to get it? You could say it another way, or not at all.',
    ];
  if (!trusted) return ['Not sure', 'The checker knows English best, so it may miss things here.'];
  if (spans.length > 0) return ['Probably fine', 'The marked words could still come across badly.'];
  return ['Nothing hurtful found', 'The checker can be wrong. You know the person better than it does.'];
}

const WAITING = {
  loading: ['Getting ready…', 'You can start typing.'],
  failed: ['This method did not load', 'Connect to the internet and open this page again.'],
  ready: ['Ready when you are', 'Words that could hurt will show here in red.'],
} as const;

export function Finding({
  detector,
  text,
}: {
  detector: ReturnType<typeof useDetector>;
  text: string;
}): ReactNode {
  const verdict = useMemo(
    () => (typeof detector === 'string' || text.trim() === '' ? undefined : detector.classify(text)),
    [detector, text],
  );
  const [headline, advice] = verdict
    ? wordsFor(verdict)
    : WAITING[typeof detector === 'string' ? detector : 'ready'];
  const tone = verdict?.bullying || verdict?.selfHarm ? 'urgent' : 'calm';

  return (
    <section className={`card ${tone}`} aria-label="Result">
      <div role="status">
        <h2>{headline}</h2>
        <p>{advice}</p>
      </div>
      {verdict && verdict.spans.length > 0 && <MarkedText text={text} spans={verdict.spans} />}
      {verdict?.matches && verdict.matches.length > 0 && (
        <p className="quiet" translate="no">
          Matched: {verdict.matches.map((match) => `“${match}”`).join(', ')}
        </p>
      )}
    </section>
  );
}
