import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { readWorkbook, writeWorkbook } from '../../../src/data/index.js';

const fields = Object.entries({ name: 'text', zip: 'text', qty: 'number', day: 'date', at: 'datetime' }).map(
  ([source, type]) => ({ source, type }),
);

/** A workbook of ours with other parts, which makes it another program's. */
async function withParts(parts: Record<string, string>) {
  const { 'docProps/app.xml': _, ...rest } = unzipSync(await writeWorkbook([['a']]));
  return zipSync({
    ...rest,
    ...Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
  });
}
const sheetOf = (cells: string) => ({
  'xl/worksheets/sheet1.xml': `<worksheet><sheetData><row r="1"><c r="A1" t="str"><v>name</v></c><c r="B1" t="str"><v>qty</v></c></row>${cells}</sheetData></worksheet>`,
});

describe('a workbook', () => {
  it('gives back any text, number and day that was written', async () => {
    const name = fc.oneof(
      fc.string({ unit: 'binary', minLength: 1 }),
      fc.constantFrom('=1+1', "'=1", ' a\r\n', '_x0041_', '007', '2024-03-01', '2024-03-01 10:30:00'),
    );
    const day = fc
      .date({ min: new Date('1800-01-01'), max: new Date('9999-01-01'), noInvalidDate: true })
      .map((date) => date.toJSON().slice(0, 10));
    const qty = fc.oneof(
      fc.integer(),
      fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((value) => value + 0),
    );
    const records = fc
      .sample(fc.record({ name, qty, day }), { seed: 18, numRuns: 1000 })
      .map((record) => ({ ...record }));
    const file = await writeWorkbook([['name', 'qty', 'day'], ...records.map(Object.values)]);
    assert.deepEqual((await readWorkbook(file, { fields })).records, records);
  });

  it('reports an error, a formula with no result and a rounded code, by line', async () => {
    const file = await withParts(
      sheetOf(`<row r="3"><c r="B3" t="e"><v>#DIV/0!</v></c></row><row r="4"><c r="B4"><f>1+1</f></c></row>
        <row r="5"><c r="A5"><v>4.11111111111111E+15</v></c></row><row r="6"><c r="B6"><f>1+1</f><v>1.234</v></c></row>`),
    );
    const { problems, records } = await readWorkbook(file, { fields });
    assert.deepEqual(
      problems.map(({ line, code }) => `${line} ${code}`),
      ['3 formula', '4 formula', '5 rounded'],
    );
    assert.deepEqual(records, [{ name: null, qty: 1.234 }]);
  });

  it("takes another program's empty text for no value, and makes no column of it", async () => {
    const empty = (address: string) => `<c r="${address}" t="inlineStr"><is><t></t></is></c>`;
    const file = await withParts(
      sheetOf(`<row r="2">${empty('A2')}<c r="B2"><v>2</v></c>${empty('F2')}</row>`),
    );
    const { columns, records } = await readWorkbook(file, { fields });
    assert.deepEqual(
      columns.map(({ header }) => header),
      ['name', 'qty'],
    );
    assert.deepEqual(records, [{ name: null, qty: 2 }]);
  });

  it('is refused if it unpacks to too much, reaches too far, is damaged, or has a value too long for Excel', async () => {
    const bomb = Buffer.from(zipSync({ 'a.xml': randomBytes(300_000) }));
    bomb.writeUInt32LE(250_000_000, bomb.lastIndexOf('PK\x01\x02') + 24);
    await assert.rejects(readWorkbook(bomb), { code: 'unpacked' });
    await assert.rejects(
      readWorkbook(await withParts(sheetOf('<row r="99999"><c r="XFD99999"><v>1</v></c></row>'))),
      { code: 'too_long' },
    );
    await assert.rejects(readWorkbook(bomb.subarray(0, 500)), { code: 'workbook' });
    await assert.rejects(writeWorkbook([['note'], ['a'.repeat(40_000)]]), {
      code: 'long_cell',
      column: 'note',
    });
  });

  const python = (code: string, input?: Uint8Array) =>
    spawnSync('/usr/bin/python3', ['-c', `import sys, io, datetime as d, openpyxl\n${code}`], { input });
  const skip = python('').status !== 0 && 'openpyxl is not installed';

  for (const setup of ['', 'book.epoch = d.datetime(1904, 1, 1)', 'book.iso_dates = True']) {
    it(`is read as openpyxl writes it ${setup}`, { skip }, async () => {
      const { stdout } = python(`book = openpyxl.Workbook(); ${setup}
book.active['A1'] = 'Read me'
for title in ['North', 'South']:
    sheet = book.create_sheet(title)
    for row in [['Stock'], [], ['Name', 'Zip', 'Qty', 'Day', 'At'], [title, 1067, '1,200.5', d.date(2024, 3, 1), d.datetime(2024, 3, 1, 18, 5, 7)]]: sheet.append(row)
    sheet['B4'].number_format = '00000'
out = io.BytesIO(); book.save(out); sys.stdout.buffer.write(out.getvalue())`);
      const { records, questions, sheets } = await readWorkbook(stdout, { fields });
      assert.deepEqual([records, questions[0].option, sheets], [[], 'sheet', ['Sheet', 'North', 'South']]);
      assert.deepEqual((await readWorkbook(stdout, { fields, sheet: 'South' })).records, [
        { name: 'South', zip: '01067', qty: 1200.5, day: '2024-03-01', at: '2024-03-01T18:05:07' },
      ]);
    });
  }

  it('is opened by openpyxl with real dates and no formula', { skip }, async () => {
    const file = await writeWorkbook([[...'abcde'], ['=1+1', '007', -8.5, true, '2024-03-01']]);
    const { stdout } = python(
      'print([(c.data_type, str(c.value)) for c in openpyxl.load_workbook(io.BytesIO(sys.stdin.buffer.read())).active[2]])',
      file,
    );
    assert.equal(
      String(stdout).trim(),
      "[('s', '=1+1'), ('s', '007'), ('n', '-8.5'), ('b', 'True'), ('d', '2024-03-01 00:00:00')]",
    );
  });
});
