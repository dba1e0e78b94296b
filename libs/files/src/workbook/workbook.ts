import { posix } from 'node:path';
import { FileError, megabytes } from '../file-error';
import type { Archive } from './archive';
import { TextCollector } from './text-collector';

const WORKBOOK = 'xl/workbook.xml';
/** Cells refer to a table of strings, which has to be held in memory. */
const MAX_STRINGS_BYTES = 150_000_000;
const MAX_STRINGS = 5_000_000;
const MAX_INDEX_BYTES = 20_000_000;
const BUILT_IN_DATE_FORMATS = /^(1[4-7]|22|2[7-9]|3[0-6]|5[0-8])$/;

export interface Sheet {
  name: string;
  part: string;
  hidden: boolean;
}

/** What is needed to make sense of any sheet's cells. */
export interface Workbook {
  sheets: Sheet[];
  strings: string[];
  /** For each cell style, whether it shows a number as a date. */
  dateStyles: boolean[];
  /** Old Mac workbooks count days from 1904. */
  from1904: boolean;
}

export async function loadWorkbook(archive: Archive): Promise<Workbook> {
  if (archive.sizeOf(WORKBOOK) === undefined) {
    throw new FileError(
      'it is a zip archive, but not an xlsx workbook. Unpack it, or save it as .xlsx or CSV.',
    );
  }
  const parts = await readLinks(archive);
  const workbook: Workbook = {
    sheets: [],
    strings: await readStrings(archive, parts.get('sharedStrings')),
    dateStyles: await readDateStyles(archive, parts.get('styles')),
    from1904: false,
  };
  await archive.read(limited(archive, WORKBOOK, MAX_INDEX_BYTES), {
    open(name, attributes) {
      if (name === 'workbookPr') workbook.from1904 ||= ['1', 'true'].includes(attributes.date1904 ?? '');
      if (name !== 'sheet') return;
      const part = parts.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '');
      const hidden = (attributes.state ?? 'visible') !== 'visible';
      if (part) workbook.sheets.push({ name: attributes.name ?? '', part, hidden });
    },
  });
  return workbook;
}

/** The workbook's parts, by their id and by their kind. */
async function readLinks(archive: Archive): Promise<Map<string, string>> {
  const parts = new Map<string, string>();
  await archive.read(limited(archive, 'xl/_rels/workbook.xml.rels', MAX_INDEX_BYTES), {
    open(_, { Id, Type, Target }) {
      if (!Id || !Type || !Target) return;
      const part = posix.resolve('/xl', Target).slice(1);
      if (archive.sizeOf(part) !== undefined) parts.set(Id, part).set(posix.basename(Type), part);
    },
  });
  return parts;
}

async function readStrings(archive: Archive, part: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (!part) return strings;
  const collector = new TextCollector();
  await archive.read(limited(archive, part, MAX_STRINGS_BYTES), {
    open: (name) => collector.open(name),
    text: (text) => collector.text(text),
    close(name) {
      collector.close(name);
      if (name === 'si' && strings.push(collector.take()) > MAX_STRINGS) {
        throw new FileError('it unpacks to a huge size: it has too many strings. Save it as CSV.');
      }
    },
  });
  return strings;
}

async function readDateStyles(archive: Archive, part: string | undefined): Promise<boolean[]> {
  const styles: boolean[] = [];
  if (!part) return styles;
  const codes = new Map<string, string>();
  let inCellStyles = false;
  await archive.read(limited(archive, part, MAX_INDEX_BYTES), {
    open(name, { numFmtId = '', formatCode = '' }) {
      if (name === 'numFmt')
        codes.set(numFmtId, formatCode.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''));
      if (name === 'cellXfs') inCellStyles = true;
      if (name !== 'xf' || !inCellStyles) return;
      const code = codes.get(numFmtId);
      styles.push(code === undefined ? BUILT_IN_DATE_FORMATS.test(numFmtId) : /[dy]/i.test(code));
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return styles;
}

function limited(archive: Archive, part: string, maxBytes: number): string {
  if ((archive.sizeOf(part) ?? 0) <= maxBytes) return part;
  throw new FileError(
    `it unpacks to a huge size: ${part} is over the limit of ${megabytes(maxBytes)}. Save it as CSV.`,
  );
}
