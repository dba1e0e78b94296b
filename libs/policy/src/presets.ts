import type { Policy, PresetName } from '@upstander/contracts';

export const DEFAULT_POLICY: Policy = {
  enforce: true,
  respondAt: 0,
  confidence: 0.9,
  suspensionHours: 24,
  strikes: { count: 3, days: 7 },
  episodeHours: 24,
  drafts: { confirmAt: 0.17, reviseAbove: 0.4, waitSeconds: 60 },
};

export const PRESETS: Readonly<Record<PresetName, Policy>> = {
  default: DEFAULT_POLICY,
  strict: { ...DEFAULT_POLICY, confidence: 0 },
  observe: { ...DEFAULT_POLICY, enforce: false },
};
