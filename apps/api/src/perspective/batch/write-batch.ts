import { STATUS_CODES } from 'node:http';
import type { Answer } from './run-call';

const CRLF = '\r\n';

function partOf({ contentId, status, retryAfter, body }: Answer, boundary: string): Buffer {
  const head = [
    `--${boundary}`,
    'Content-Type: application/http',
    ...(contentId === undefined ? [] : [`Content-ID: ${contentId.replace(/^<?/, '$&response-')}`]),
    '',
    `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? 'Error'}`,
    'Content-Type: application/json; charset=UTF-8',
    `Content-Length: ${body.length}`,
    ...(retryAfter === undefined ? [] : [`Retry-After: ${retryAfter}`]),
  ];
  return Buffer.concat([Buffer.from(head.join(CRLF) + CRLF + CRLF, 'latin1'), body, Buffer.from(CRLF)]);
}

export async function* writeBatch(answers: AsyncIterable<Answer>, boundary: string): AsyncGenerator<Buffer> {
  for await (const answer of answers) yield partOf(answer, boundary);
  yield Buffer.from(`--${boundary}--${CRLF}`);
}
