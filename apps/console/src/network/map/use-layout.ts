import type { GroupGraph } from '@upstander/contracts';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { Layout } from './layout.worker';

/** Lays the graph out in a worker, and again only when its people change: new messages must not move anyone. */
export function useLayout(graph: GroupGraph): Layout | 'failed' | undefined {
  const people = useMemo(() => JSON.stringify(graph.people), [graph.people]);
  const [latest, setLatest] = useState<{ people: string; layout: Layout | 'failed' }>();
  const start = useEffectEvent((worker: Worker) => worker.postMessage(graph));

  useEffect(() => {
    const worker = new Worker(new URL('./layout.worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Layout>) => setLatest({ people, layout: data });
    worker.onerror = () => setLatest({ people, layout: 'failed' });
    start(worker);
    return () => worker.terminate();
  }, [people]);

  return latest?.people === people ? latest.layout : undefined;
}
