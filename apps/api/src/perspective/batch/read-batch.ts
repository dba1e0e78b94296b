import { LIMITS } from '@upstander/contracts';
import { Refusal } from '@upstander/runtime';
import { maxHeaderSize } from 'node:http';
import { parse, type ParsedUrlQuery } from 'node:querystring';
import { MIMEType } from 'node:util';

type Headers = Partial<Record<string, string>>;

/** One of the HTTP requests in a batch. */
export interface Call {
  contentId: string | undefined;
  method: string;
  path: string;
  query: ParsedUrlQuery;
  headers: Headers;
  body: Buffer;
}

/** Google's Java client gives the whole URL, and Google's own examples give no version. */
const REQUEST_LINE = /^([A-Z]+) (?:https?:\/\/[^/\s]+)?(\/[^?\s]*)(?:\?(\S*))?(?: HTTP\/[\d.]+)? *$/;

function malformed(detail: string): Refusal {
  return new Refusal('malformed', detail);
}

function boundaryOf(contentType: string): string {
  try {
    const { essence, params } = new MIMEType(contentType);
    const boundary = params.get('boundary');
    if (essence === 'multipart/mixed' && boundary) return boundary;
  } catch {
    // A type that cannot be read gets the same advice as a wrong one.
  }
  throw malformed('Content-Type: must be multipart/mixed, with a boundary');
}

/** Not a multipart library: those need CRLF, and Google's Python client ends its lines with LF alone. */
function partsOf(body: string, boundary: string): string[] {
  const literal = boundary.replace(/\W/g, '\\$&');
  const delimiter = new RegExp(String.raw`(?:^|\r?\n)--${literal}(--)?[ \t]*(?:\r?\n|$)`, 'g');
  const parts: string[] = [];
  let start: number | undefined;
  for (const { 0: line, 1: closes, index } of body.matchAll(delimiter)) {
    if (start !== undefined && parts.push(body.slice(start, index)) > LIMITS.batchMessages)
      throw malformed(`body: has more than the limit of ${LIMITS.batchMessages} calls`);
    if (closes) return parts;
    start = index + line.length;
  }
  throw malformed('body: does not end with its closing boundary');
}

/** The lines before the first empty one, with folded lines joined, and what comes after it. */
function splitHead(message: string, where: string): { lines: string[]; rest: string } {
  const gap = /(?:^|\r?\n)(?:\r?\n|$)/.exec(message);
  const head = message.slice(0, gap?.index);
  if (head.length > maxHeaderSize)
    throw malformed(`${where}: its headers are over the limit of ${maxHeaderSize} bytes`);
  return {
    lines: head.replace(/\r?\n(?=[ \t])/g, '').split(/\r\n?|\n/),
    rest: message.slice(head.length + (gap?.[0].length ?? 0)),
  };
}

function headersOf(lines: string[]): Headers {
  return Object.fromEntries(
    lines.flatMap((line) => {
      const colon = line.indexOf(':');
      return colon > 0 ? [[line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim()]] : [];
    }),
  );
}

function callOf(part: string, index: number): Call {
  const where = `part ${index + 1}`;
  const envelope = splitHead(part, where);
  // The boundary ends the body, not Content-Length, which the Python client counts in characters.
  const { lines, rest } = splitHead(envelope.rest.trimStart(), where);
  const [, method, path, query = ''] = REQUEST_LINE.exec(lines[0] ?? '') ?? [];
  if (!method || !path) throw malformed(`${where}: does not hold an HTTP request`);
  return {
    contentId: headersOf(envelope.lines)['content-id'],
    method,
    path,
    query: parse(query),
    headers: headersOf(lines.slice(1)),
    body: Buffer.from(rest, 'latin1'),
  };
}

export function readBatch(contentType: string, body: Buffer): Call[] {
  // Latin-1 keeps every byte as it is, so each call's body is decoded, or refused, by itself.
  const parts = partsOf(body.toString('latin1'), boundaryOf(contentType));
  if (parts.length === 0) throw malformed('body: has no calls');
  return parts.map(callOf);
}
