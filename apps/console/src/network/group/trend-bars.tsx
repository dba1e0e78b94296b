import { BarChart } from '@mantine/charts';
import '@mantine/charts/styles.css';
import type { ReactNode } from 'react';
import { usePalette } from '../map/palette';
import { formatShare } from '../wording';

export interface Bar {
  label: string;
  messages: number;
  abusive: number;
}

export default function TrendBars({ bars }: { bars: Bar[] }): ReactNode {
  const { abuse } = usePalette();
  return (
    <BarChart
      h={240}
      data={bars.map(({ label, messages, abusive }) => ({
        label,
        share: messages === 0 ? 0 : abusive / messages,
      }))}
      dataKey="label"
      series={[{ name: 'share', label: 'Abusive share', color: abuse }]}
      valueFormatter={(share) => formatShare(share)}
      xAxisProps={{ minTickGap: 24 }}
      barChartProps={{ title: 'Abusive share over time. Choose Table above for the figures.' }}
    />
  );
}
