import { InputError } from '@eigenshield/core';
import { quoted } from '@eigenshield/graphs';

const LAYOUTS = {
  fullmatrix: /^(?:fullmatrix|full|fm)$/,
  upperhalf: /^(?:upperhalf|uh)$/,
  lowerhalf: /^(?:lowerhalf|lh)$/,
  edgelist: /^(?:edgelist|el)[12]?$/,
  nodelist: /^(?:nodelist|nl)[12]?$/,
};

/** What a UCINET DL file says before `data:`. */
export interface DlHeader {
  layout: keyof typeof LAYOUTS;
  rows: number;
  columns: number;
  /** Whether the rows and the columns are different nodes. */
  isTwoMode: boolean;
  hasDiagonal: boolean;
  rowLabels: string[];
  columnLabels: string[];
  /** Whether the data names its rows, and its columns, itself. */
  embedsRows: boolean;
  embedsColumns: boolean;
}

/** Words are set apart by spaces or commas, unless they are in quotation marks. */
export function wordsOf(text: string): string[] {
  return Array.from(text.matchAll(/"([^"]*)"|[^\s,]+/g), ([word, inner]) => inner ?? word);
}

const LABEL_LIST = /\b(?:(row|col|column|matrix|level)\s+)?labels(\s+embedded)?\s*(:?)/gi;
const SETTING = /\b(n|nr|nc|nm|format|diagonal)\b\s*(?:=\s*|\s)(\w+)/gi;
/** After a list of labels a setting needs its "=", or it could be a label. */
const LATE_SETTING = /\b(?:n|nr|nc|nm|format|diagonal)\s*=/i;

export function parseDlHeader(text: string): DlHeader {
  const lists = [...text.matchAll(LABEL_LIST)].filter(([, , embedded, colon]) => embedded || colon);
  const labels = new Map<string, string[]>();
  const embedded = new Set<string>();
  let settingText = text.slice(0, lists[0]?.index);
  for (const [at, match] of lists.entries()) {
    const side = (match[1] ?? 'all').slice(0, 3).toLowerCase();
    const after = text.slice(match.index + match[0].length, lists[at + 1]?.index);
    const end = match[2] ? 0 : (LATE_SETTING.exec(after)?.index ?? after.length);
    if (match[2]) embedded.add(side);
    else labels.set(side, wordsOf(after.slice(0, end)));
    settingText += ` ${after.slice(end)}`;
  }
  const settings = new Map(
    Array.from(settingText.toLowerCase().matchAll(SETTING), ([, name, value]) => [name, value]),
  );

  if (Number(settings.get('nm')) > 1) {
    throw new InputError('This DL file holds several matrices. Give each a file of its own.');
  }
  const format = settings.get('format') ?? 'fullmatrix';
  const layout = Object.entries(LAYOUTS).find(([, names]) => names.test(format))?.[0];
  if (!layout) {
    throw new InputError(`The DL format ${quoted(format)} is not read. Export it as edgelist1.`);
  }
  const [rows, columns] = ['nr', 'nc'].map((name) =>
    Number(settings.get(name) ?? settings.get('n')),
  );
  if (!Number.isInteger(rows + columns)) throw new InputError('DL needs n=, or nr= and nc=.');

  const [rowLabels, columnLabels] = ['row', 'col'].map(
    (side) => labels.get(side) ?? labels.get('all') ?? [],
  );
  const differ =
    labels.has('row') && labels.has('col') && String(rowLabels) !== String(columnLabels);
  return {
    layout: layout as DlHeader['layout'],
    rows,
    columns,
    isTwoMode: format.endsWith('2') || rows !== columns || (settings.has('nr') && differ),
    hasDiagonal: settings.get('diagonal') !== 'absent',
    rowLabels,
    columnLabels,
    embedsRows: embedded.has('all') || embedded.has('row'),
    embedsColumns: embedded.has('all') || embedded.has('col'),
  };
}
