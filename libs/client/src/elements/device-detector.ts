import { type Detector, detectorFromBytes } from '@upstander/detection';

export { draftLevel } from '@upstander/policy';

/** This module is a chunk of its own, fetched only by pages that score on the device. */
export async function fetchDetector(modelUrl: string): Promise<Detector> {
  const response = await fetch(modelUrl);
  if (!response.ok || !response.body) throw new Error(`The model could not be fetched (${response.status})`);
  const unpacked = new Response(response.body.pipeThrough(new DecompressionStream('gzip')));
  return detectorFromBytes(new Uint8Array(await unpacked.arrayBuffer()));
}
