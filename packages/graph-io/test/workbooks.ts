import { zipSync } from 'fflate';

export const zip = (files: Record<string, string | Uint8Array>) =>
  zipSync(
    Object.fromEntries(Object.entries(files).map(([name, data]) => [name, Buffer.from(data)])),
  );

type Cell = string | number | null;

function cellXml(value: Cell, address: string) {
  if (value === null) return '';
  if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
  if (value.endsWith('!')) return `<c r="${address}" t="e"><v>${value}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

function rowsXml(rows: Cell[][]) {
  const cells = (row: Cell[], number: number) =>
    row.map((value, at) => cellXml(value, `${String.fromCharCode(65 + at)}${number}`)).join('');
  return rows.map((row, at) => `<row r="${at + 1}">${cells(row, at + 1)}</row>`).join('');
}

/** The least that makes an .xlsx file. A sheet is given as its rows, or as their XML. */
export function workbook(sheets: Record<string, Cell[][] | string>) {
  const names = Object.keys(sheets);
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const listed = names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`);
  const links = names.map(
    (_, at) => `<Relationship Id="s${at}" Type="${type}/worksheet" Target="worksheets/${at}.xml"/>`,
  );
  const parts = Object.values(sheets).map((rows, at) => [
    `xl/worksheets/${at}.xml`,
    `<worksheet><sheetData>${typeof rows === 'string' ? rows : rowsXml(rows)}</sheetData></worksheet>`,
  ]);
  return zip({
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    ...Object.fromEntries(parts),
  });
}
