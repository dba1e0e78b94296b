/** Each of these also names those after it, so the order matters. */
const BROWSERS = {
  Edge: /Edg\w*\//,
  Opera: /OPR\//,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrom|CriOS/,
  Safari: /Safari/,
};
const SYSTEMS = {
  Android: /Android/,
  iOS: /iPhone|iPad/,
  ChromeOS: /CrOS/,
  Windows: /Windows/,
  macOS: /Mac OS/,
  Linux: /Linux/,
};

function firstIn(userAgent: string, signs: Record<string, RegExp>): string | undefined {
  return Object.entries(signs).find(([, sign]) => sign.test(userAgent))?.[0];
}

/** Enough for someone to tell their own sessions apart. */
export function describeUserAgent(userAgent: string): string {
  const known = [firstIn(userAgent, BROWSERS), firstIn(userAgent, SYSTEMS)].filter(Boolean).join(' on ');
  return known || userAgent.slice(0, 60) || 'Unknown browser';
}
