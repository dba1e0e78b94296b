import { detectorFromBytes, type Detector } from '@upstander/detection';

export interface Method {
  name: string;
  about: string;
  model: URL;
}

export const METHODS: readonly [Method, ...Method[]] = [
  {
    name: 'Best guess',
    about: 'Weighs the words and how they are put together. Start with this one.',
    model: new URL('../../../../ml/weights/compact.model.gz', import.meta.url),
  },
  {
    name: 'Sentence patterns',
    about: 'Looks for patterns of words that often turn up in hurtful messages.',
    model: new URL('../../../../ml/weights/patterns.model.gz', import.meta.url),
  },
  {
    name: 'Word company',
    about: 'Asks how often each word is found near abusive, violent or obscene ones.',
    model: new URL('../../../../ml/weights/pmi.model.gz', import.meta.url),
  },
];

async function fetchDetector(model: URL): Promise<Detector> {
  const { ok, status, body } = await fetch(model);
  if (!ok || !body) throw new Error(`The model could not be fetched: ${status}`);
  const bytes = await new Response(body.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
  return detectorFromBytes(new Uint8Array(bytes));
}

const loaded = new Map<Method, Promise<Detector>>();

export function detectorFor(method: Method): Promise<Detector> {
  const detector = loaded.get(method) ?? fetchDetector(method.model);
  loaded.set(method, detector);
  // A failure is forgotten, so that choosing the method again tries again.
  detector.catch(() => loaded.delete(method));
  return detector;
}
