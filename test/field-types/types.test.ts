import { html } from 'lit';
import { defineFieldType, Unparsed } from '../../src/index.js';
import {
  all,
  click,
  control,
  expect,
  fill,
  find,
  mountForm,
  seeText,
  text,
  until,
} from '../elements/form/support.js';

const CHOICES = `choices='[{"id": 1, "name": "Live", "tone": "success"}, {"id": 2, "name": "Draft"}]'`;

describe('field types', () => {
  for (const [type, value, shown, more = '', children = ''] of [
    ['password', 'secret', '••••••••'],
    ['tel', '+44 20', '+44 20'],
    ['percent', 0.075, '7.5%'],
    ['slider', 1200, '1,200'],
    ['time', '19:30:00', '7:30 PM'],
    ['date', '2024-02-30', '2024-02-30'],
    ['nullable-boolean', false, 'No'],
    ['badge', '1', 'Live', CHOICES],
    ['status', 9, '9', CHOICES],
    ['checkbox-group', [2, 1], 'Draft Live', CHOICES],
    ['autocomplete', 2, 'Draft', CHOICES],
    ['json', { a: '<b>' }, '{ "a": "<b>" }'],
    ['file', 'https://example.com/files/a.pdf?token=1', 'a.pdf'],
    ['array', [{ qty: 1000 }], 'Qty 1,000', '', '<strato-field source="qty" type="number"></strato-field>'],
  ] as any[]) {
    it(`shows ${type}`, async () => {
      const field = `<strato-field source="it" label="" type="${type}" ${more}>${children}</strato-field>`;
      const { input } = await mountForm(`${field}<strato-input source="other"></strato-input>`, {
        it: value,
      });
      await until(() => expect(text(input('it'))).to.equal(shown));
    });
  }

  it('colours a badge by its choice’s tone', async () => {
    await mountForm(
      `${['a', 'b'].map((source) => `<strato-field source="${source}" type="badge" ${CHOICES}></strato-field>`).join('')}<strato-input source="c"></strato-input>`,
      { a: 1, b: 2 },
    );
    await seeText('Draft');
    expect(new Set(all('.value-badge').map((badge) => getComputedStyle(badge).color)).size).to.equal(2);
  });

  it('shows a password on request', async () => {
    await mountForm('<strato-input source="pin" type="password"></strato-input>', { pin: '1' });
    await click('Show password');
    await until(async () => (await control('Pin')).type === 'text');
  });

  it('takes up types that are defined after their inputs are drawn', async () => {
    const { save } = await mountForm(
      '<strato-input source="length" type="minutes"></strato-input><strato-input source="mood" type="mood"></strato-input>',
      { length: 120 },
    );
    defineFieldType('minutes', {
      format: (seconds: number) => String(seconds / 60),
      parse: (typed) => (/^\d+$/.test(typed) ? Number(typed) * 60 : new Unparsed(typed, 'Whole minutes')),
    });
    defineFieldType('mood', {
      edit: (input) =>
        html`<button ${input.control()} @click=${() => input.set('glad')}>${input.value}</button>`,
    });
    await until(async () => (await control('Length')).value === '2');
    await fill('Length', 'x');
    await click(await find('button[name=mood]'));
    await seeText('Whole minutes');
    await fill('Length', '3');
    expect(await save()).to.eql({ id: 1, length: 180, mood: 'glad' });
  });
});
