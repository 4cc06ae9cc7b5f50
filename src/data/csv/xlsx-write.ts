/**
 * Writes a workbook of one sheet. `write-excel-file` would do, but it packs all but small files in a `blob:`
 * worker, which a strict policy forbids, and it drops control characters.
 */
import { strToU8, zipSync } from 'fflate';
import { wallDate } from '../values/moments.js';
import { CsvError } from './csv-error.js';
import { plainCell } from './write.js';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const TYPE = 'application/vnd.openxmlformats-officedocument';

/** Excel's limit. It calls a file with a longer cell damaged. */
const MAX_CELL_LENGTH = 32_767;

const STYLES = `<styleSheet xmlns="${MAIN}">
<numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/><numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="5">${[
  [0, 0],
  [49, 1],
  [49, 0],
  [164, 0],
  [165, 0],
]
  .map(
    ([format, font]) =>
      `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`,
  )
  .join('')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

const [HEADER, TEXT, DAY, DAY_AND_TIME] = [1, 2, 3, 4];

/** What XML cannot hold is written as `_x001B_`, and so is the underscore of text that looks like that. */
const escape = (text: string) =>
  text
    .replace(
      // eslint-disable-next-line no-control-regex
      /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|\p{Cs}|_(?=x[\dA-Fa-f]{4}_)/gu,
      (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>"\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const columnName = (index: number): string =>
  (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/**
 * A day, or a time with no zone, becomes a real date. An instant stays text: a workbook has no zones, and whoever
 * opened it elsewhere would import another instant. Spreadsheets disagree on the days before March 1900.
 */
function serialOf(text: string): number | undefined {
  const [, day = '', clock] = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d:\d\d))?$/.exec(text) ?? [];
  const date = wallDate({ day, clock });
  return day >= '1900-03-01' && date.toJSON()?.startsWith(day) ? +date / 86_400_000 + 25_569 : undefined;
}

function cellOf(
  value: unknown,
  address: string,
  isHeader: boolean,
  column: string,
  hasTimes: boolean,
): string {
  if (value == null) return '';
  const text = plainCell(value);
  if (typeof value === 'boolean') return `<c r="${address}" t="b"><v>${Number(value)}</v></c>`;
  // Excel keeps 15 digits of a whole number, and would round an id.
  if (Number.isFinite(value) && !/^-?\d{16,}$/.test(text)) return `<c r="${address}"><v>${text}</v></c>`;
  const serial = isHeader || (text.length > 10 && !hasTimes) ? undefined : serialOf(text);
  if (serial) return `<c r="${address}" s="${text.length > 10 ? DAY_AND_TIME : DAY}"><v>${serial}</v></c>`;
  if (text.length > MAX_CELL_LENGTH) throw Object.assign(new CsvError('long_cell'), { column });
  return `<c r="${address}" s="${isHeader ? HEADER : TEXT}" t="inlineStr"><is><t xml:space="preserve">${escape(text)}</t></is></c>`;
}

const relations = (...links: [type: string, target: string][]) =>
  `<Relationships xmlns="${PACKAGE}/relationships">${links.map(([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${OFFICE}/relationships/${type}" Target="${target}"/>`).join('')}</Relationships>`;

export function writeXlsx(
  rows: readonly (readonly unknown[])[],
  sheet: string,
  timeColumns: readonly number[],
): Uint8Array<ArrayBuffer> {
  const headers = (rows[0] ?? []).map(plainCell);
  const widths = headers.map((_, at) => {
    const longest = Math.max(...rows.slice(0, 100).map((row) => plainCell(row[at]).length));
    return `<col min="${at + 1}" max="${at + 1}" width="${Math.min(Math.max(longest, 8), 50) + 2}" customWidth="1"/>`;
  });
  const lines = rows.map(
    (row, line) =>
      `<row r="${line + 1}">${row.map((value, at) => cellOf(value, columnName(at) + (line + 1), !line, headers[at]!, timeColumns.includes(at))).join('')}</row>`,
  );
  const name =
    sheet
      .replace(/[\\/?*[\]:']/g, ' ')
      .trim()
      .slice(0, 31) || 'Sheet1';
  const override = (part: string, type: string) =>
    `<Override PartName="/${part}.xml" ContentType="${TYPE}.${type}+xml"/>`;
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${override('xl/workbook', 'spreadsheetml.sheet.main')}${override('xl/worksheets/sheet1', 'spreadsheetml.worksheet')}${override('xl/styles', 'spreadsheetml.styles')}${override('docProps/app', 'extended-properties')}</Types>`,
    '_rels/.rels': relations(
      ['officeDocument', 'xl/workbook.xml'],
      ['extended-properties', 'docProps/app.xml'],
    ),
    'docProps/app.xml': `<Properties xmlns="${OFFICE}/extended-properties"><Application>Strato Admin</Application></Properties>`,
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}/relationships"><sheets><sheet name="${escape(name)}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(['worksheet', 'worksheets/sheet1.xml'], ['styles', 'styles.xml']),
    'xl/styles.xml': STYLES,
    'xl/worksheets/sheet1.xml': `<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>${widths.length ? `<cols>${widths.join('')}</cols>` : ''}<sheetData>${lines.join('')}</sheetData></worksheet>`,
  };
  const files = Object.entries(parts).map(([path, xml]) => [
    path,
    strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`),
  ]);
  return zipSync(Object.fromEntries(files), { level: 4 }) as Uint8Array<ArrayBuffer>;
}
