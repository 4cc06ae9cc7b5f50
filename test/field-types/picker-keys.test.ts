import {
  all,
  control,
  deferred,
  expect,
  fill,
  focused,
  mountForm,
  nameOf,
  press,
  type,
  until,
} from '../elements/form/support.js';
import { embedded, firstCell, lastList } from '../elements/list/fixtures.js';

const GUINEAS = ['Equatorial Guinea', 'Guinea-Bissau', 'Guinea'];
const input = (attributes: string) => `<strato-input source="it" ${attributes}></strato-input>`;

/** As an Android keyboard does while a word is still underlined. */
function compose(element: HTMLInputElement, data: string) {
  element.focus();
  element.value = data;
  element.dispatchEvent(new InputEvent('input', { data, isComposing: true, bubbles: true, composed: true }));
}

describe('a picker', () => {
  it('takes the exact match on Enter, even from beyond the first fifty', async () => {
    const choices = [...Array.from({ length: 60 }, (_, at) => `Guinea ${at}`), ...GUINEAS];
    const { save } = await mountForm(input(`type="autocomplete" choices='${JSON.stringify(choices)}'`));
    await fill('It', 'guinea');
    await press('Enter');
    expect((await save()).it).to.equal('Guinea');
  });

  it('waits for results that are on their way, even after Tab', async () => {
    const reply = deferred();
    const form = await mountForm(
      '<strato-reference-input source="it" reference="lands" label="It"></strato-reference-input>',
      {},
      {
        tables: { lands: GUINEAS.map((name, id) => ({ id, name })) },
        overrides: {
          getList: (resource, params, backend) => reply.promise.then(() => backend.getList(resource, params)),
        },
      },
    );
    await fill('It', 'Guinea');
    await press('Enter');
    await press('Tab');
    reply.resolve();
    await until(() => form.input('it').value === 2);
    expect([form.sent(), all('[role=option]')]).to.eql([[], []]);
  });

  it('never loses a choice to typing', async () => {
    const form = await mountForm(
      `${input(`type="tags" choices='["red", "dark blue"]'`)}<strato-input source="one" type="autocomplete" choices='["a"]'></strato-input>`,
      { it: ['red'], one: 'a' },
    );
    await control('It').then((element) => element.focus());
    for (const word of ['red', 'blue']) await type(word).then(() => press('Enter'));
    expect(form.input('it').value).to.eql(['red', 'blue']);
    await fill('One', 'x');
    await press('Backspace');
    expect(form.input('one').value).to.equal('a');
    await press('Backspace');
    expect(form.input('one').value).to.equal(null);
  });

  it('lets the keyboard remove any chip, and keeps the focus', async () => {
    const form = await mountForm(input('type="tags"'), { it: ['a', 'b', 'c'] });
    (await control('It')).focus();
    await press('Shift+Tab');
    await press('ArrowLeft');
    await press('Delete');
    expect([form.input('it').value, nameOf(focused())]).to.eql([['a', 'c'], 'Remove c']);
    await press('Enter');
    expect([form.input('it').value, focused().role, form.sent()]).to.eql([['a'], 'combobox', []]);
  });

  it('keeps Escape to itself while it is open', async () => {
    const { admin } = await mountForm(input(`type="autocomplete" choices='["a"]'`));
    const heard = [];
    admin.addEventListener('keydown', ({ key }) => key === 'Escape' && heard.push(key));
    await fill('It', 'a');
    await press('Escape');
    expect([heard, focused().ariaExpanded]).to.eql([[], 'false']);
  });

  it('searches for a word that Android is composing', async () => {
    await mountForm(input(`type="autocomplete" choices='${JSON.stringify(GUINEAS)}'`));
    compose(await control('It'), 'biss');
    await until(() => all('[role=option]').length === 1);
  });
});

describe('Search', () => {
  it('leaves out the spaces around its text, without taking them from under the caret', async () => {
    const { provider } = embedded('debounce="0"');
    await firstCell('Item 1');
    await fill('Search', 'Item 2 ');
    await until(() => lastList(provider).filter.q === 'Item 2');
    await firstCell('Item 2');
    expect(focused().value).to.equal('Item 2 ');
  });

  it('takes a word that Android is composing', async () => {
    const { provider } = embedded('debounce="0"');
    await firstCell('Item 1');
    compose(await control('Search'), 'bolt');
    await until(() => lastList(provider).filter.q === 'bolt');
  });
});
