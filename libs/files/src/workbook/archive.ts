import { StringDecoder } from 'node:string_decoder';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import sax from 'sax';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { FileError, megabytes } from '../file-error';
import type { Bytes } from '../source/bytes';
import { refuseIfHuge } from '../source/gunzip';
import { atLeast, peek } from '../source/peek';

/** A zip's index is at its end, so one that comes through a pipe has to be held in memory. */
const MAX_PIPED_BYTES = 50_000_000;
const MAX_ENTRIES = 10_000;
const MAX_DEPTH = 100;

/** Names come without their namespace prefix, which differs from one writer to the next. */
export interface XmlVisitor {
  open?(name: string, attributes: Partial<Record<string, string>>): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** The zip of XML parts that an xlsx file is. */
export class Archive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
  ) {}

  static async open(bytes: Bytes): Promise<Archive> {
    try {
      const zip = await openZip(bytes);
      return new Archive(zip, await listEntries(zip));
    } catch (error) {
      throw damaged(error);
    }
  }

  sizeOf(part: string): number | undefined {
    return this.entries.get(part.toLowerCase())?.uncompressedSize;
  }

  /** Shows a part to `visitor`, pausing after each chunk with the share that has been read. */
  async *stream(part: string, visitor: XmlVisitor): AsyncGenerator<number> {
    const entry = this.entries.get(part.toLowerCase());
    if (!entry) throw damaged(new Error(`${part} is missing`));
    // The size is the file's own claim, but yauzl fails any part that goes past it.
    refuseIfHuge(entry.compressedSize, entry.uncompressedSize);
    const parser = xmlParser(visitor);
    const decoder = new StringDecoder();
    let read = 0;
    try {
      const chunks = await promisify<Entry, Readable>(this.zip.openReadStream.bind(this.zip))(entry);
      for await (const chunk of chunks as AsyncIterable<Buffer>) {
        parser.write(decoder.write(chunk));
        read += chunk.length;
        yield read / entry.uncompressedSize;
      }
      parser.close();
    } catch (error) {
      throw damaged(error);
    }
  }

  async read(part: string, visitor: XmlVisitor): Promise<void> {
    const chunks = this.stream(part, visitor);
    while (!(await chunks.next()).done);
  }

  close(): void {
    this.zip.close();
  }
}

async function openZip({ file, chunks }: Bytes): Promise<ZipFile> {
  const options = { lazyEntries: true, autoClose: false };
  if (file !== undefined) {
    await chunks.next();
    await chunks.return(undefined);
    return promisify<string, yauzl.Options, ZipFile>(yauzl.open)(file, options);
  }
  const { head, ended } = await peek(chunks, atLeast(MAX_PIPED_BYTES));
  if (!ended) {
    throw new FileError(
      `a piped or gzipped workbook has a limit of ${megabytes(MAX_PIPED_BYTES)}. Name the xlsx file itself.`,
    );
  }
  return promisify<Buffer, yauzl.Options, ZipFile>(yauzl.fromBuffer)(Buffer.concat(head), options);
}

function listEntries(zip: ZipFile): Promise<Map<string, Entry>> {
  return new Promise((resolve, reject) => {
    if (zip.entryCount > MAX_ENTRIES) throw new Error('it has too many parts');
    const entries = new Map<string, Entry>();
    zip.on('entry', (entry: Entry) => {
      entries.set(entry.fileName.toLowerCase(), entry);
      zip.readEntry();
    });
    zip.on('end', () => resolve(entries)).on('error', reject);
    zip.readEntry();
  });
}

function xmlParser(visitor: XmlVisitor): sax.SAXParser {
  const parser = sax.parser(true);
  parser.ENTITIES = new Proxy(parser.ENTITIES, {
    get: (named, name: string) => codeUnit(name) ?? named[name],
  });
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let depth = 0;
  parser.onopentag = ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw new Error('its XML is nested too deeply');
    visitor.open?.(local(name), attributes as Record<string, string>);
  };
  parser.onclosetag = (name) => {
    depth--;
    visitor.close?.(local(name));
  };
  parser.ontext = parser.oncdata = (text) => visitor.text?.(text);
  parser.onerror = (error) => {
    throw error;
  };
  return parser;
}

/** XML forbids references to control characters and to the halves of an emoji, but Java and .NET write them. */
function codeUnit(entity: string): string | undefined {
  const [, hex, decimal] = /^#(?:x([\da-f]+)|(\d+))$/i.exec(entity) ?? [];
  const code = hex ? parseInt(hex, 16) : Number(decimal);
  return code <= 0xffff ? String.fromCharCode(code) : undefined;
}

function damaged(error: unknown): unknown {
  if (error instanceof FileError) return error;
  const cause = (error as Error).message.split(/\n|\. /)[0] ?? '';
  return new FileError(`it is a damaged or incomplete xlsx file (${cause}).`);
}
