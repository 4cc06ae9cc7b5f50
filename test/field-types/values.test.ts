// Values as servers write them, and what an edit leaves of them.
import { stringifyJson } from '../../src/data/http/exact-json.js';
import { composeValidators, minLength, required } from '../../src/index.js';
import {
  all,
  click,
  control,
  errors,
  expect,
  fill,
  find,
  focused,
  mountForm,
  press,
  recordConsole,
  seeText,
  text,
  type,
  until,
} from '../elements/form/support.js';

const input = (attributes: string) => `<strato-input source="it" ${attributes}></strato-input>`;
const field = (attributes: string) =>
  `<strato-field source="it" label="" ${attributes}></strato-field><strato-input source="other"></strato-input>`;

/** Native date controls take their digits in the browser's order, so the value is set whole. */
const enter = (value: string) => async () => {
  const element = await control('It');
  element.value = value;
  element.dispatchEvent(new Event('input'));
};
const typing = (keys: string) => () => fill('It', keys);
const CHOICES = `choices='[{"id": 1, "name": "One"}, {"id": 2, "name": "Two"}]'`;

describe('a changed value keeps the stored one’s form', () => {
  for (const [attributes, stored, edit, saved] of [
    ['type="date"', '2024-03-01T10:30:00Z', enter('2024-04-02'), '2024-04-02T10:30:00Z'],
    ['type="date"', 1709294400000, enter('2024-03-02'), 1709380800000],
    ['type="datetime"', '2024-03-10 02:30:15', enter('2024-03-10T02:45'), '2024-03-10 02:45:15'],
    ['type="time"', '10:30:00.5+02', enter('11:00'), '11:00:00.5+02'],
    ['type="date"', 'next week', typing('2024-03-01'), '2024-03-01'],
    ['type="number"', '19.90', typing('21.5'), '21.5'],
    ['type="number"', 1, typing('١٢٣'), 123],
    ['type="number"', 1, typing('१२.५'), 12.5],
    ['type="percent"', '0.5', typing('12.345678901234567891'), '0.12345678901234567891'],
    ['type="currency" currency="USD"', 1, typing('$1,234.50'), 1234.5],
    ['', 5, typing('6'), 6],
    ['', 5, typing('007'), '007'],
    ['', { a: 1 }, typing('{"a": 2}'), { a: 2 }],
    ['type="boolean"', 'N', () => click('It'), 'Y'],
    ['type="nullable-boolean"', 1, async () => ((await control('It')).focus(), type('N')), 0],
    [`type="radio" ${CHOICES}`, '1', () => click('Two'), '2'],
    [`type="radio" ${CHOICES}`, { id: 1, name: 'One', rank: 9 }, () => click('Two'), { id: 2, name: 'Two' }],
    ['type="tags"', 'a, b', () => typing('c')().then(() => press('Enter')), 'a, b, c'],
    ['type="tags"', [1], () => typing('2')().then(() => press('Enter')), [1, 2]],
    ['type="color"', 'FF0000', typing('#00ff0a'), '00FF0A'],
    ['type="rating"', '2', () => click('4 out of 5'), '4'],
    ['type="rating"', 2, () => click('2 out of 5'), null],
  ] as any[]) {
    it(`${attributes || 'text'}: ${JSON.stringify(stored)} becomes ${JSON.stringify(saved)}`, async () => {
      const { save } = await mountForm(input(attributes), { it: stored });
      await edit();
      expect((await save()).it).to.eql(saved);
    });
  }

  for (const stored of ['one\ntwo', 'one\r\ntwo\nthree']) {
    it(`gives ${JSON.stringify(stored)} a text area, and keeps its line ends`, async () => {
      const { save } = await mountForm(input(''), { it: stored });
      const area = await find('textarea');
      area.focus();
      area.setSelectionRange(7, 7);
      await type('s');
      expect((await save()).it).to.equal(stored.replace('two', 'twos'));
    });
  }

  it('sends the digits that were typed, in JSON and in a number', async () => {
    const { save } = await mountForm(
      `${input('type="json"')}<strato-input source="n" type="number"></strato-input>`,
      { n: 1 },
    );
    await fill('It', '{"n": 9007199254740993}');
    await fill('N', '0.12345678901234567891');
    const { it, n } = await save();
    expect(stringifyJson([it, n])).to.equal('[{"n":9007199254740993},0.12345678901234567891]');
  });

  it('links to a record that stands in place of its id, and replaces it by another', async () => {
    const teams = [
      { id: 2, name: 'Sales', size: 4 },
      { id: 3, name: 'Support', size: 9 },
    ];
    const { save } = await mountForm(
      `<strato-reference-field source="owner" reference="teams" label=""></strato-reference-field>
      <strato-reference-input source="owner" reference="teams"></strato-reference-input>`,
      { owner: { id: 2, name: 'Sales' } },
      { tables: { teams } },
    );
    await seeText('Sales', await find('strato-reference-field'));
    await until(async () => (await control('Owner')).value === 'Sales');
    await fill('Owner', 'Support');
    await press('Enter');
    await until(
      () =>
        !all('[role=option]').length && focused().value === 'Support' && focused().ariaExpanded === 'false',
    );
    expect((await save()).owner).to.eql({ id: 3, name: 'Support' });
  });
});

describe('a value is shown as a person expects', () => {
  const tokyo = (more = '') => `type="datetime" options='{"timeZone": "Asia/Tokyo"${more}}'`;
  for (const [attributes, value, shown] of [
    [tokyo(), '2024-03-01 10:30:00+02', 'Mar 1, 2024, 5:30 PM'],
    [tokyo(', "timeZoneName": "short"'), 'Fri, 01 Mar 2024 10:30:00 GMT', 'Mar 1, 2024, 7:30 PM GMT+9'],
    [tokyo(', "hour12": false'), 1709289000, 'Mar 1, 2024, 19:30'],
    ['type="date"', 1709294400000, 'Mar 1, 2024'],
    [`type="date" options='{"month": "long"}'`, '2024-03-01', 'March'],
    [`type="number" options='{"minimumFractionDigits": 12}'`, 0, '0.000000000000'],
    [`type="number" options='{"notation": "compact"}'`, 1234567, '1.2M'],
    [`type="percent" options='{"minimumFractionDigits": 3}'`, 0.5, '50.000%'],
    [`type="currency" options='{"maximumFractionDigits": 0}'`, 5.2, '5'],
    ['type="boolean"', 'N', 'No'],
    ['type="file"', '/files/My%20r%C3%A9sum%C3%A9.pdf', 'My résumé.pdf'],
    ['type="file"', '/files/100%.pdf', '100%.pdf'],
    ['type="markdown"', '# A\n\n**b** <script>c</script>', 'A b'],
    ['translatable="de, fr"', { de: '', fr: 'Chaise' }, 'Chaise'],
    ['translatable="fr, en"', { fr: 'Chaise', en: 'Chair' }, 'Chair'],
  ] as any[]) {
    it(`${JSON.stringify(value)} with ${attributes}`, async () => {
      const form = await mountForm(field(attributes), { it: value });
      await until(() => expect(text(form.input('it'))).to.equal(shown));
    });
  }

  it('warns of options that Intl refuses, and shows the value all the same', async () => {
    const warnings = recordConsole();
    await mountForm(field(`type="date" options='{"dateStyle": "huge"}'`), { it: '2024-03-01' });
    await seeText('Mar 1, 2024');
    expect(warnings.join()).to.include('huge');
  });

  for (const [value, href] of [
    ['www.example.com/a', 'https://www.example.com/a'],
    ['example.org:8080?a', 'https://example.org:8080?a'],
    ['/a', '/a'],
    ['report.pdf', 'report.pdf'],
  ]) {
    it(`links ${value} to ${href}`, async () => {
      await mountForm(field('type="url"'), { it: value });
      expect((await find('a')).getAttribute('href')).to.equal(href);
    });
  }

  it('names stars, paints only a colour, and falls back to initials', async () => {
    await mountForm(
      `<strato-field source="score" type="rating"></strato-field><strato-field source="tint" type="color"></strato-field>
      <strato-field source="photo" type="avatar" show-name></strato-field>${input('')}`,
      { name: 'Blue Harbour Café', score: 3.5, tint: 'url(/x)', photo: 'data:image/png,broken' },
    );
    expect((await find('.stars')).ariaLabel).to.equal('3.5 out of 5');
    expect([all('.star.full').length, all('.star.half').length]).to.eql([3, 1]);
    expect((await find('.swatch')).style.cssText).to.equal('');
    await seeText('Blue Harbour Café');
    await until(() => all('.avatar')[0].querySelector('img').hidden);
    expect(all('.avatar')[0].dataset.initials).to.equal('BC');
  });
});

describe('inputs', () => {
  for (const [locale, shown, isFirst] of [
    ['en', '1,234.50', true],
    ['de', '1.234,50', false],
  ] as const) {
    it(`show an amount as ${shown} in ${locale}, with its sign on that language’s side`, async () => {
      await mountForm(
        input('type="currency" currency="EUR"'),
        { it: 1234.5 },
        { admin: `locale="${locale}"` },
      );
      const element = await control('It');
      await until(() => element.value === shown);
      expect((await find('.unit')).offsetLeft < element.offsetLeft).to.equal(isFirst);
      await fill(element, '5');
      await press('Tab');
      await until(() => element.value === `5${shown[5]}00`);
    });
  }

  it('preview Markdown, and store the text as typed', async () => {
    const { save } = await mountForm(input('type="markdown"'), { it: 'a' });
    await fill('It', '*b* <img src=data:, onerror=x()>');
    await click('Preview');
    expect((await find('.value-prose')).innerHTML).to.include('<em>b</em> <img src="data:,">');
    expect((await save()).it).to.equal('*b* <img src=data:, onerror=x()>');
  });

  it('edit each language, check each, and keep those that are not shown', async () => {
    const { save } = await mountForm(input('translatable="en, fr" required maxlength="6"'), {
      it: { en: 'Chair', de: 'Stuhl' },
    });
    await fill('It (French)', 'Fauteuil');
    await click('Save');
    await until(() => expect(errors()).to.eql(['FR: Must be 6 characters or fewer']));
    await fill('It (French)', 'Chaise');
    expect((await save()).it).to.eql({ en: 'Chair', de: 'Stuhl', fr: 'Chaise' });
  });

  it('run composed validators in order', async () => {
    const form = await mountForm(input(''), { it: 'a' });
    form.input('it').validate = composeValidators([required(), minLength(2)], async () => 'Taken');
    await find('.required');
    for (const [typed, error] of [
      ['b', 'Must be at least 2 characters'],
      ['bc', 'Taken'],
    ]) {
      await fill('It', typed);
      await press('Tab');
      await until(() => expect(errors()).to.eql([error]));
    }
  });
});
