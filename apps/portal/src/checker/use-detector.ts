import type { Detector } from '@upstander/detection';
import { useEffect, useState } from 'react';
import { detectorFor, type Method } from './methods';

export function useDetector(method: Method): Detector | 'loading' | 'failed' {
  const [result, setResult] = useState<{ method: Method; detector: Detector | 'failed' }>();

  useEffect(() => {
    let current = true;
    void detectorFor(method)
      .catch(() => 'failed' as const)
      .then((detector) => current && setResult({ method, detector }));
    return () => {
      current = false;
    };
  }, [method]);

  return result?.method === method ? result.detector : 'loading';
}
