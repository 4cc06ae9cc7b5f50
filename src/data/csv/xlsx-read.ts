import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { numberText } from '../values/number-text.js';
import { CsvError, MAX_ROWS, MAX_UNPACKED_BYTES } from './csv-error.js';
import { guardFormula } from './formulas.js';
import type { CellType, RawRow, Workbook } from './split.js';
import { quote } from './write.js';

/** Starts the text that stands in for a cell which the library would give as empty, or without its zeros. */
const marker = (name: string) => `${name}${Math.random()}:`;
const [BROKEN, PADDED, EMPTY] = [marker('broken'), marker('padded'), marker('empty')];

/** The library fills the rectangle around a sheet's cells, which one far-off cell can make larger than memory. */
const MAX_CELLS = 30_000_000;

const attribute = (tag: string, name: string) => new RegExp(`\\s${name}=["']([^"']*)`).exec(tag)?.[1];

/** By style, how many digits a format such as `00000` shows. */
function paddings(styles: string): (number | undefined)[] {
  const codes = new Map(
    [...styles.matchAll(/<(?:\w+:)?numFmt\s[^>]*>/g)].map(([tag]) => [
      attribute(tag, 'numFmtId'),
      attribute(tag, 'formatCode'),
    ]),
  );
  const cellStyles = /cellXfs\b[^]*cellXfs>/.exec(styles)?.[0] ?? '';
  return [...cellStyles.matchAll(/<(?:\w+:)?xf\b[^>]*>/g)].map(
    ([tag]) => /^00+$/.exec(codes.get(attribute(tag, 'numFmtId')) ?? '')?.[0].length,
  );
}

function markCells(sheet: string, widths: (number | undefined)[], isOurs: boolean): string {
  let [rows, columns] = [0, 0];
  const marked = sheet.replace(
    /<((?:\w+:)?)c(\s[^<>]*[^/<>])>([^]*?)<\/\1c>/g,
    (cell, prefix: string, tag: string, inner: string) => {
      const [address = '', type = 'n'] = [attribute(tag, 'r'), attribute(tag, 't')];
      rows = Math.max(rows, Number(address.replace(/\D/g, '')));
      columns = Math.max(
        columns,
        [...address.replace(/\d/g, '')].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
      );
      const value = /<(?:\w+:)?v(?:\s[^>]*)?>([^<]*)</.exec(inner)?.[1];
      const formula = /<(?:\w+:)?f\b[^>]*>([^<]*)/.exec(inner)?.[1];
      const width = type === 'n' && /^\d+$/.test(value ?? '') && widths[Number(attribute(tag, 's'))];
      const asText = (text: string) =>
        `<${prefix}c r="${address}" t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
      if (type === 'e') return asText(BROKEN + (value ?? ''));
      if (formula !== undefined && (value === undefined || (!value && type !== 'str')))
        return asText(`${BROKEN}=${formula}`);
      // Only a file of ours tells empty text, or an empty list, from no value.
      if (isOurs && type === 'inlineStr' && !inner.replace(/<[^>]*>/g, '')) return asText(EMPTY);
      // The library would read ISO text in the browser's zone.
      if (type === 'd' && value) return asText(value);
      return width ? asText(PADDED + value!.padStart(width, '0')) : cell;
    },
  );
  if (rows > MAX_ROWS + 100 || rows * columns > MAX_CELLS) throw new CsvError('too_long');
  return marked;
}

/** No part is inflated past the size that it declares, so the sum of those is a true limit. */
function unpack(bytes: Uint8Array): Unzipped {
  let size = 0;
  return unzipSync(bytes, {
    filter({ name, size: packed, originalSize }) {
      const isNeeded = /\.(xml|rels)$/i.test(name);
      if (isNeeded && (size += Math.max(packed, originalSize)) > MAX_UNPACKED_BYTES)
        throw new CsvError('unpacked');
      return isNeeded;
    },
  });
}

/** A workbook's dates have no zone. They count in fractions of a day, which fall a little short of a second. */
function dateText(date: Date): string {
  const second = Math.round(+date / 1000) * 1000;
  const text = new Date(Math.abs(second - +date) < 3 ? second : +date).toJSON().replace(/(\.000)?Z$/, '');
  return text.replace(/^1899-12-3[01]T|T00:00:00$/, '');
}

function cellOf(value: unknown, isOurs: boolean): [raw: string, type?: CellType] {
  if (value == null) return [''];
  if (value === EMPTY) return [quote(''), 'text'];
  if (typeof value === 'number') return [numberText(value, 'en'), 'number'];
  if (value instanceof Date) return [dateText(value)];
  if (typeof value !== 'string') return [String(value)];
  if (value.startsWith(PADDED)) return [value.slice(PADDED.length), 'text'];
  const isBroken = value.startsWith(BROKEN);
  const text = isBroken ? value.slice(BROKEN.length) : isOurs ? value : value.trim();
  return [text ? quote(guardFormula(text)) : '', isBroken ? 'error' : 'text'];
}

export async function readXlsx(bytes: Uint8Array): Promise<Workbook> {
  try {
    const parts = unpack(bytes);
    const textOf = (name: string) => strFromU8(parts[name] ?? new Uint8Array());
    const widths = paddings(textOf('xl/styles.xml'));
    const isOurs = textOf('docProps/app.xml').includes('>Strato Admin<');
    for (const name of Object.keys(parts))
      if (/worksheets\/[^/]*\.xml$/i.test(name))
        parts[name] = strToU8(markCells(textOf(name), widths, isOurs));
    // Given compressed parts, the library would start a worker, which a strict policy forbids.
    const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer as ArrayBuffer, { trim: false });
    const rowOf = (values: unknown[], index: number): RawRow => {
      const cells = values.map((value) => cellOf(value, isOurs));
      return { line: index + 1, cells: cells.map(([raw]) => raw), types: cells.map(([, type]) => type) };
    };
    const all = sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data.map(rowOf).filter(({ cells }) => cells.some(Boolean)),
    }));
    return { isOurs, sheets: all.filter(({ rows }) => rows.length) };
  } catch (error) {
    throw error instanceof CsvError ? error : Object.assign(new CsvError('workbook'), { cause: error });
  }
}
