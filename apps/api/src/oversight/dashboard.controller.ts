import { Controller, Get, Query, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type Dashboard,
  type DashboardPeriod,
  type DashboardQuery,
  dashboardQuerySchema,
  dashboardSchema,
  OVERSEERS,
} from '@upstander/contracts';
import { Dashboards } from '@upstander/insight';
import { Access, type CsvColumns, csvFile, Replies, RepliesCsv } from '../http';

const COLUMNS: CsvColumns<DashboardPeriod> = {
  period_start: ({ start }) => start,
  messages: ({ messages }) => messages,
  low: ({ low }) => low,
  medium: ({ medium }) => medium,
  high: ({ high }) => high,
  cases_decided: ({ decided }) => decided,
  median_seconds_to_decide: ({ medianSeconds }) => medianSeconds && Math.round(medianSeconds),
  p90_seconds_to_decide: ({ slowSeconds }) => slowSeconds && Math.round(slowSeconds),
  automatic_sanctions_reviewed: ({ automatic }) => automatic,
  overturned: ({ overturned }) => overturned,
};

@ApiTags('Oversight')
@Controller('api')
export class DashboardController {
  constructor(private readonly dashboards: Dashboards) {}

  @Get('dashboard')
  @Access(...OVERSEERS)
  @Replies('Count messages, responses and decisions', 200, dashboardSchema)
  figures(@Query({ schema: dashboardQuerySchema }) { days }: DashboardQuery): Promise<Dashboard> {
    return this.dashboards.over(days, new Date());
  }

  @Get('dashboard.csv')
  @Access(...OVERSEERS)
  @RepliesCsv('Export the dashboard’s figures, a row for each period')
  async export(@Query({ schema: dashboardQuerySchema }) { days }: DashboardQuery): Promise<StreamableFile> {
    return csvFile('dashboard.csv', COLUMNS, (await this.dashboards.over(days, new Date())).periods);
  }
}
