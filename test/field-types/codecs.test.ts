// One property suite over every type: what the user leaves alone comes back identical, by every road.
import fc from 'fast-check';
import { codecOf, fromText, inStoredForm, toText } from '../../src/field-types/codecs/codec.js';
import { features } from '../../src/loading/features.js';
import { fieldTypes } from '../../src/field-types/registry.js';
import { defineFieldType, Unparsed } from '../../src/index.js';
import { Translator } from '../../src/state/translator.js';
import { confirmImport, recordDownloads, upload } from '../elements/csv/support.js';
import { all, click, control, expect, fill, mockProvider, mount, seeText, until } from '../support/admin.js';

defineFieldType('minutes', {
  format: (seconds: number) => String(seconds / 60),
  parse: (typed) => (/^\d+$/.test(typed) ? Number(typed) * 60 : new Unparsed(typed, 'Whole minutes')),
});
defineFieldType('weight', {
  edited: ({ grams }: any) => grams,
  format: String,
  parse: Number,
  keep: (grams, { previous }: any) => ({ ...previous, grams }),
  export: ({ grams }: any) => grams,
});

const one = fc.constantFrom;
const tricky = fc.string({ unit: one(...`'"=+-@,;|\t\r\n 01.eé東_<&[{`), minLength: 1 });
const text = fc.oneof(
  tricky,
  fc.string({ unit: 'grapheme', minLength: 1 }),
  one('007', 'true', '2024-03-01', '_x000D_'),
);
const decimal = fc
  .tuple(fc.bigInt({ min: -(10n ** 22n), max: 10n ** 22n }), one('00', '50', '12345678901234567891'))
  .map((parts) => parts.join('.'));
const float = fc.oneof(
  fc.integer(),
  fc.double({ min: -1e12, max: 1e12, noNaN: true }).map((value) => +value.toFixed(8) || 0),
  one(0, 0.1 + 0.2, 1e-7),
);
const instant = fc.date({ min: new Date('1975-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
const moments = [
  (date) => date.toJSON(),
  (date) => date.toJSON().replace('Z', '123+05:30'),
  (date) => `${date.toJSON().slice(0, 19).replace('T', ' ')}+02`,
  (date) => date.toJSON().slice(0, 19).replace('T', ' '),
  (date) => date.toUTCString(),
  (date) => +date,
  (date) => Math.floor(date / 1000),
].map((write) => instant.map(write));
const NAMES = ['One', 'Two, too', 'Three'];
const choices = NAMES.map((name, index) => ({ id: index + 1, name }));
const id = one(1, 2, 3);
const embedded = id.map((value) => choices[value - 1]);
const listOf = (item) => fc.uniqueArray(item, { selector: (value) => JSON.stringify(value), maxLength: 3 });
const address = fc.nat().map((name) => `data:,${name}`);
const files = [
  address,
  fc.record({ src: address, title: one('a.png', 'b, "c".png') }).map((file) => ({ ...file })),
];
const numbers = [float, decimal];
const booleans = [fc.boolean(), one(0, 1), one('0', '1'), one('Y', 'N')];
const picked = { forms: [id, id.map(String), embedded], choices };
const json = fc
  .jsonValue({ maxDepth: 2 })
  .map((value) =>
    JSON.parse(JSON.stringify([value], (key, item) => (/proto|constructor/.test(key) ? undefined : item))),
  );

/** For each type, the forms in which servers hold its values. */
const TYPES: Record<string, any> = {
  text: { forms: [text] },
  textarea: { forms: [text] },
  markdown: { forms: [text] },
  'rich-text': { forms: [text, one('H<sub>2</sub>O', '<p class="a">b</p>\r\n', '<video></video>')] },
  password: { forms: [text], isNotExported: true },
  email: { forms: [fc.emailAddress()] },
  url: { forms: [fc.webUrl()] },
  tel: { forms: [one('+44 20 7946', '007', '555')] },
  color: { forms: [one('#ABC', '#3b55d980', 'teal'), one('FF0000', '00FF0A')] },
  number: { forms: numbers },
  currency: { forms: numbers, currency: 'EUR' },
  percent: { forms: numbers },
  slider: { forms: numbers },
  rating: { forms: [one(0, 3.5, 5), one('4', '2.50')] },
  date: { forms: [instant.map((date) => date.toJSON().slice(0, 10)), ...moments] },
  datetime: { forms: moments },
  time: { forms: [5, 8, 12].map((length) => instant.map((date) => date.toJSON().slice(11, 11 + length))) },
  boolean: { forms: booleans },
  'nullable-boolean': { forms: booleans },
  select: picked,
  radio: picked,
  badge: picked,
  status: picked,
  autocomplete: picked,
  'checkbox-group': { forms: [listOf(id), listOf(embedded)], choices },
  tags: { forms: [listOf(text), listOf(fc.nat()), one('a, b', 'c, d')] },
  reference: { forms: picked.forms, reference: 'kinds' },
  'reference-array': { forms: [listOf(id), listOf(embedded)], reference: 'kinds' },
  json: { forms: [json, text, float] },
  array: { forms: [listOf(fc.record({ qty: fc.nat(), note: text }).map((row) => ({ ...row })))] },
  file: { forms: files },
  image: { forms: files },
  avatar: { forms: files },
  minutes: { forms: [fc.nat(1000).map((minutes) => minutes * 60)] },
  weight: { forms: [fc.nat().map((grams) => ({ grams, scale: 'B' }))], isPartlyExported: true },
};

/** A column for each form of each type. */
const columns = Object.entries(TYPES).flatMap(([type, { forms, ...options }]) =>
  forms.map((values, index) => ({
    values,
    field: { ...options, type, source: `${type.replace('-', '_')}_${index}` },
  })),
);

/** The first record has every value, since it shows an import their forms. */
const sample = (count: number, seed: number, isEmptyToo = true) =>
  Array.from({ length: count }, (_, row) => ({
    id: row + 1,
    ...Object.fromEntries(
      columns.map(({ values, field }, at) => [
        field.source,
        fc.sample(
          isEmptyToo && row
            ? fc.oneof({ arbitrary: values, weight: 8 }, { arbitrary: one(null, ''), weight: 1 })
            : values.filter((value) => row > 0 || value.length !== 0),
          { seed: seed + row * 1000 + at, numRuns: 1 },
        )[0],
      ]),
    ),
  })) as any[];

function open(
  things: any[],
  view: string,
  dataProvider = mockProvider({ things: structuredClone(things), kinds: choices }),
) {
  const fields = columns
    .map(({ field }) => `<strato-field source="${field.source}"></strato-field>`)
    .join('');
  const { admin } = mount(
    `<strato-admin embedded mutation-mode="pessimistic"><strato-resource name="things" no-list>${fields}<strato-field source="other"></strato-field></strato-resource>${view}</strato-admin>`,
    { dataProvider },
  );
  for (const { field } of columns) admin.querySelector(`[source=${field.source}]`).field = field;
  return { admin, provider: dataProvider };
}

const listWith = (format) => `<strato-list resource="things"><strato-field source="id"></strato-field>
  <strato-export-button slot="actions" format="${format}"></strato-export-button><strato-import-button slot="actions"></strato-import-button></strato-list>`;

describe('every field type', function () {
  this.timeout(60_000);

  it('is in this suite', () => {
    const names = [...features.valuesOf('type'), ...fieldTypes.names].filter(
      (name) => !/^reference-(many|one)/.test(name),
    );
    expect(names.filter((name) => !(name in TYPES))).to.eql([]);
  });

  for (const locale of ['en', 'de', 'ar-EG']) {
    it(`reads its own text back as the stored value, in ${locale}`, () => {
      const i18n = Object.assign(new Translator(), { locale });
      // A file's text is only its name, and a reference has none.
      for (const { field, values } of columns.filter(
        ({ field }) => codecOf(field).parse && !/file|image|avatar/.test(field.type),
      )) {
        const check = (previous) => {
          const context = { field, i18n, previous };
          const typed = toText(previous, context);
          if (typed) expect(inStoredForm(fromText(typed, context), context), field.source).to.eql(previous);
        };
        fc.assert(fc.property(values, check), { seed: 16, numRuns: 60, includeErrorInReport: true });
      }
    });
  }

  for (const format of ['csv', 'xlsx']) {
    it(`is exported as ${format} and imported again with nothing to write`, async () => {
      const downloads = recordDownloads();
      open(sample(25, 1), listWith(format));
      await seeText('1-');
      await click('Export');
      await upload(await until(() => downloads[0]));
      await seeText('0 to create, 0 to update, 25 unchanged, 0 rejected');
    });

    it(`comes back identical from ${format} after its records were deleted`, async () => {
      const downloads = recordDownloads();
      const things = sample(15, 2, false);
      const { provider } = open(things, listWith(format));
      await seeText('1-');
      await click('Export');
      const file = await until(() => downloads[0]);
      expect(file instanceof ArrayBuffer).to.equal(format === 'xlsx');
      await provider.backend.deleteMany('things', { ids: things.slice(1).map((thing) => thing.id) });
      await upload(file);
      await seeText('14 to create, 0 to update, 1 unchanged, 0 rejected');
      await confirmImport();
      await seeText('14 created');
      for (const { params } of provider.callsTo('create')) {
        const { id, ...created } = params.data;
        for (const { field } of columns.filter(
          ({ field }) => !field.isNotExported && !field.isPartlyExported,
        ))
          expect(created[field.source], `${field.source} of ${id}`).to.eql(things[id - 1][field.source]);
      }
    });
  }

  const form = (id) => `<strato-form resource="things" record-id="${id}"></strato-form>`;
  const inputs = () =>
    all('strato-input, strato-array-input').filter((input) =>
      columns.some(({ field }) => field.source === input.field?.source),
    );

  for (const id of [1, 2, 3]) {
    it(`is shown, visited and saved untouched (record ${id})`, async () => {
      const things = sample(3, 3);
      const { provider } = open(things, form(id));
      await control('Other');
      await until(() => all('[contenteditable=true], .as-source').length === 2);
      expect(inputs().length).to.equal(columns.length);
      for (const input of inputs()) input.focus();
      await fill('Other', 'x');
      await click('Save');
      expect((await until(() => provider.callsTo('update')[0])).params.data).to.eql({
        ...things[id - 1],
        other: 'x',
      });
    });
  }

  it('is stored in a draft and restored', async () => {
    const [stored, typed] = sample(2, 4, false);
    const { admin, provider } = open([stored], form(1));
    await control('Other');
    // Passwords and files are never stored.
    const kept = inputs().filter(({ field }) => !/password|file|image|avatar/.test(field.type));
    for (const input of kept)
      admin.querySelector('strato-form').store.set(input.field.source, typed[input.field.source]);
    await fill('Other', 'x');
    admin.remove();
    open([], form(1), provider);
    await click('Restore draft');
    await click('Save');
    const changed = Object.fromEntries(kept.map(({ field }) => [field.source, typed[field.source]]));
    expect((await until(() => provider.callsTo('update')[0])).params.data).to.eql({
      ...stored,
      ...changed,
      other: 'x',
    });
  });
});
