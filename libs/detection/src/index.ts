export type { Detector } from './detector';
