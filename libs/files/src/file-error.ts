/** A file that cannot be read as it is. The message names the cause and, where there is one, the remedy. */
export class FileError extends Error {}

const MAX_QUOTED = 40;

/** A value from the file, short enough to show in a message. */
export function quote(value: string): string {
  return `"${value.length > MAX_QUOTED ? `${value.slice(0, MAX_QUOTED)}…` : value}"`;
}

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6).toLocaleString('en')} MB`;
}
