import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type AbuseRecord,
  abuseRecordSchema,
  type AskForHelp,
  askForHelpSchema,
  type HelpPage,
  helpPageSchema,
  type RecordQuery,
  recordQuerySchema,
} from '@upstander/contracts';
import { AbuseRecords, HelpLinks, HelpPages, HelpRequests } from '@upstander/support';
import { Access, LinkToken, Replies } from '../http';

@ApiTags('Portal')
@Controller('api/portal/help')
export class HelpPageController {
  constructor(
    private readonly links: HelpLinks,
    private readonly pages: HelpPages,
    private readonly records: AbuseRecords,
    private readonly requests: HelpRequests,
  ) {}

  @Get()
  @Access('token')
  @Replies('Open a help page', 200, helpPageSchema)
  async page(@LinkToken() token: string): Promise<HelpPage> {
    return this.pages.of(await this.links.ownerOf(token));
  }

  @Get('record')
  @Access('token')
  @Replies('Read what was sent to the page’s owner', 200, abuseRecordSchema)
  async record(
    @LinkToken() token: string,
    @Query({ schema: recordQuerySchema }) { skip }: RecordQuery,
  ): Promise<AbuseRecord> {
    return this.records.page(await this.links.ownerOf(token), skip);
  }

  @Post('requests')
  @Access('token')
  @Replies('Ask a moderator for help', 204)
  async ask(
    @LinkToken() token: string,
    @Body({ schema: askForHelpSchema }) { note }: AskForHelp,
  ): Promise<void> {
    return this.requests.ask(await this.links.ownerOf(token), note);
  }
}
