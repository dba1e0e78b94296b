// `import ... from 'upstander/detector'`, which uses no Node API and so runs in a browser.
export type { Verdict } from '@upstander/contracts';
export { type Detector, detectorFromBytes } from '@upstander/detection';
