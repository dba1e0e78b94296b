export { packagePath } from './package-root';
export { FileError, quote } from './file-error';
export type { BadRow } from './source/parser';
export { TEXT_NAMES, type Column } from './table/columns';
export { openTable } from './table/open-table';
export type { GoodRow, Row } from './table/row';
export { FORMATS, type Format, type Table, type TableOptions } from './table/table';
export { DATE_ORDERS, parseTime, provenOrder, type DateOrder } from './time/parse-time';
export { isTimeZone } from './time/zone';
