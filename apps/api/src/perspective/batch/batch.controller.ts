import { Body, Controller, HttpCode, Post, Req, StreamableFile } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { Access } from '../../http';
import { Dialect } from '../../http/dialect';
import { BATCH_PATH, VERSION } from '../discovery';
import { perspectiveError } from '../errors';
import { readBatch, type Call } from './read-batch';
import { runCall, type Answer, type BatchRequest } from './run-call';
import { writeBatch } from './write-batch';

/** Enough to keep the encoder busy, and few enough that other callers get their turn. */
const CALLS_AT_ONCE = 16;

async function* answersTo(calls: Call[], batch: BatchRequest): AsyncGenerator<Answer> {
  for (let at = 0; at < calls.length; at += CALLS_AT_ONCE)
    yield* await Promise.all(calls.slice(at, at + CALLS_AT_ONCE).map((call) => runCall(call, batch)));
}

/** Google's batch protocol. The batch itself needs no key, since each call in it is authorised. */
@ApiExcludeController()
@Controller()
export class BatchController {
  @Post([BATCH_PATH, `${BATCH_PATH}/commentanalyzer/${VERSION}`])
  @Access('token')
  @Dialect(perspectiveError, (bytes) => bytes)
  @HttpCode(200)
  run(@Req() batch: BatchRequest, @Body() body: Buffer): StreamableFile {
    const calls = readBatch(batch.raw.headers['content-type'] ?? '', body);
    const boundary = `batch_${randomUUID()}`;
    // Streamed, as the scores of every sentence in a thousand comments can run to gigabytes.
    const parts = Readable.from(writeBatch(answersTo(calls, batch), boundary), { objectMode: false });
    return new StreamableFile(parts, { type: `multipart/mixed; boundary=${boundary}` });
  }
}
