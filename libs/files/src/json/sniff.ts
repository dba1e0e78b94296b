import { isBlank } from '../source/lines';
import { canonical, spellings, type Columns } from '../table/columns';
import { parseJson } from './parse-json';

/** Lines that people put around JSON. */
export function isAside(line: string): boolean {
  return isBlank(line) || /^\s*(\/\/|#)/.test(line);
}

function contentLines(sample: string): string[] {
  return sample
    .split(/[\r\n]+/)
    .map((line) => line.replace(/^\uFEFF/, ''))
    .filter((line) => !isAside(line));
}

function mostlyObjects(lines: string[]): boolean {
  return lines.filter((line) => /^\s*\{\s*".*\}\s*,?\s*$/.test(line)).length >= Math.max(1, lines.length / 2);
}

export function looksLikeJson(sample: string): boolean {
  const lines = contentLines(sample);
  // A message may be a piece of JSON, so a first line that is whole in itself proves nothing.
  if (lines.length > 1 && parseJson(lines[0] ?? '') !== undefined) return mostlyObjects(lines);
  const start = lines.slice(0, 5).join('\n');
  return (
    /^\s*((\[\s*)?\{\s*"[^"]*"\s*:|\[\s*"[^\n]*"\s*[,\]]|\[\s*\]\s*$)/.test(start) || mostlyObjects(lines)
  );
}

/** Whether each line is a row, as against one document that holds the rows. */
export function isJsonLines(sample: string, extension: string, columns: Columns<string>): boolean {
  const lines = contentLines(sample);
  const first = lines[0]?.trim() ?? '';
  if (/^\{$|[[{]$/.test(first)) return false;
  if (first.startsWith('['))
    return lines.length > 1 && first.endsWith(']') && lines[1]?.startsWith('{') === true;
  if (/^(jsonl|ndjson)$/.test(extension)) return true;
  if (lines.length > 1) return extension !== 'json' || !first.startsWith('{') || first.endsWith('}');
  const only = parseJson(first);
  if (typeof only !== 'object' || only === null) return !first.startsWith('{');
  const wanted = Object.values(columns).flatMap((column) => (column.required ? spellings(column) : []));
  return Object.entries(only).some(
    ([key, value]) => typeof value === 'string' && wanted.includes(canonical(key)),
  );
}
