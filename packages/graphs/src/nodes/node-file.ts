import type { SheetHints } from '../packing/workbook.js';
import { TUPLE_NAMES } from '../tables/respelling.js';
import { Table, type TableOptions } from '../tables/table.js';
import { TextFile, type TextOptions } from '../text/text-file.js';
import { sentence } from '../wording.js';

export interface NodeFileOptions extends TextOptions {
  /** Told what was guessed or left out in reading the file. */
  readonly onNote?: (note: string) => void;
}

/** What tells one kind of table with a row for each node from another. */
export type NodeFileKind = SheetHints & Pick<TableOptions, 'isHeader' | 'fallbackDelimiter'>;

/**
 * Opens a table of nodes for `reader`, from text, a workbook or an archive. What the reader adds to
 * `table.file.remarks` goes into one note.
 */
export function readNodeFile<T>(
  path: string,
  options: NodeFileOptions,
  kind: NodeFileKind,
  reader: (table: Table) => Promise<T>,
): Promise<T> {
  return TextFile.read(path, options, kind, async (file) => {
    const result = await reader(new Table(file, { ...kind, respellings: () => [TUPLE_NAMES] }));
    if (file.remarks.size > 0) options.onNote?.(`${path}: ${sentence(file.remarks)}`);
    return result;
  });
}
