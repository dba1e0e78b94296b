import type { Welcome } from '@upstander/access';

export type BannerLine = [label: string, value: string];

export function welcomeLines(url: string, { setupUrl, apiKey }: Welcome): BannerLine[] {
  const lines: BannerLine[] = [
    ['Console', url],
    ['API docs', `${url}/docs`],
  ];
  if (setupUrl) lines.push(['Create the admin (works once)', setupUrl]);
  if (apiKey) lines.push(['API key (shown only now)', apiKey]);
  return lines;
}

export function printBanner(headline: string, lines: BannerLine[]): void {
  const width = Math.max(0, ...lines.map(([label]) => label.length));
  const rows = lines.map(([label, value]) => `  ${label.padEnd(width)}  ${value}\n`);
  process.stdout.write(`\n${headline}\n\n${rows.join('')}\n`);
}
