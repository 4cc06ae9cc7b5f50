import { stringifyJson } from '../../../src/data/http/exact-json.js';
import { html, LitElement } from 'lit';
import { EditFormController, HttpError, InputController, required } from '../../../src/index.js';
import {
  all,
  answerConfirm,
  button,
  buttons,
  click,
  control,
  deferred,
  errors,
  expect,
  fill,
  find,
  focused,
  library,
  mockProvider,
  mount,
  mountForm,
  pause,
  press,
  recordConsole,
  seeText,
  text,
  type,
  until,
} from './support.js';

const inputs = (...sources) =>
  sources.map((source) => `<strato-input source="${source}"></strato-input>`).join('');
const refuse = (body) => () => Promise.reject(new HttpError('Refused', 422, body));

describe('<strato-form> values', () => {
  it('sends only what was cleared as empty', async () => {
    const markup = `${inputs('a', 'b', 'c', 'd', 'x.y')}<strato-input source="n" type="number"></strato-input><strato-input source="e" empty-value=""></strato-input>`;
    const { save } = await mountForm(markup, { a: null, b: '', c: 'x', n: 0, e: 'x' });
    for (const name of ['B', 'D', 'X y']) await fill(name, 'q');
    for (const name of ['B', 'D', 'X y', 'C', 'E']) await fill(name, '');
    expect(await save()).to.eql({ id: 1, a: null, b: '', c: null, n: 0, e: '' });
  });

  it('keeps typed text and its caret through a refetch, and shows the clash', async () => {
    const { admin, provider, save } = await mountForm(inputs('title', 'views'), {
      title: 'Emma',
      views: '1',
    });
    await fill('Title', 'Mine');
    await press('ArrowLeft');
    await provider.backend.update('things', { id: 1, data: { title: 'Theirs', views: '2' } });
    admin.refresh();
    await seeText('Meanwhile changed to “Theirs”');
    expect([focused().value, focused().selectionStart, (await control('Views')).value]).to.eql([
      'Mine',
      3,
      '2',
    ]);
    expect(await save()).to.eql({ id: 1, title: 'Mine', views: '2' });
    await until(() => !text().includes('Meanwhile'));
  });

  it('reads numbers in the language of the admin', async () => {
    const { sent } = await mountForm(
      '<strato-input source="n" type="number"></strato-input>',
      { n: 1.5 },
      { admin: 'locale="de"' },
    );
    await until(async () => (await control('N')).value === '1,5');
    await fill('N', '1.234,5');
    await click('Speichern');
    expect((await until(() => sent()[0])).n).to.equal(1234.5);
  });

  it('keeps a decimal string a string, and digits that a float would lose', async () => {
    const markup = ['price', 'big'].map(
      (source) => `<strato-input source="${source}" type="number"></strato-input>`,
    );
    const { save } = await mountForm(markup.join(''), { price: '19.90', big: 1 });
    await fill('Price', '21.50');
    await fill('Big', '9007199254740993');
    expect(stringifyJson(await save())).to.equal('{"id":1,"price":"21.50","big":9007199254740993}');
  });

  it('refuses text that is no number, and keeps it', async () => {
    const { sent } = await mountForm('<strato-input source="n" type="number"></strato-input>', { n: 1 });
    await fill('N', '7,5');
    await click('Save');
    await seeText('Must be a number');
    await until(() => focused().value === '7,5');
    expect(sent()).to.eql([]);
  });

  it('refuses a half-filled date rather than clearing it', async () => {
    const { sent } = await mountForm('<strato-input source="day" type="date"></strato-input>', {
      day: '2024-03-01',
    });
    (await control('Day')).focus();
    await press('Backspace');
    await click('Save');
    await seeText('Must be a valid date');
    expect(sent()).to.eql([]);
  });

  it('lays the defaults of inputs over those of the form, without counting them as changes', async () => {
    const markup = `${inputs('a')}<strato-input source="n" type="number" default-value="3"></strato-input><strato-input source="ok" type="boolean"></strato-input>`;
    const { save, form } = await mountForm(
      markup,
      {},
      { create: true, attributes: `default-values='{"n": 1, "kept": true}'` },
    );
    expect((await button('Save')).disabled).to.equal(true);
    await fill('A', 'x');
    expect(await save()).to.eql({ a: 'x', n: 3, kept: true, ok: false });
    expect(form.values).to.eql({ n: 3, kept: true, ok: false });
  });

  it('formats and parses', async () => {
    const { input, save } = await mountForm('<strato-input source="cents" type="number"></strato-input>', {
      cents: 250,
    });
    Object.assign(input('cents'), {
      format: (cents) => cents / 100,
      parse: (amount) => Math.round(amount * 100),
    });
    await until(async () => (await control('Cents')).value === '2.5');
    await fill('Cents', '3.10');
    expect((await save()).cents).to.equal(310);
  });

  it('refuses a source that reaches a prototype', async () => {
    const warnings = recordConsole();
    const { form } = await mountForm(
      `${inputs('a')}<strato-input source="__proto__.x" label="Bad"></strato-input>`,
    );
    await fill('Bad', 'x');
    expect([({} as any).x, form.dirty]).to.eql([undefined, false]);
    expect(warnings.join()).to.include('source="__proto__.x" is not allowed');
  });

  it('shows inputs that were closed with a slash, and says how to mend them', async () => {
    const warnings = recordConsole();
    const { save } = await mountForm(
      '<strato-input source="a" /><strato-input source="b" /><strato-input source="c" />',
    );
    await fill('C', 'x');
    expect(await save()).to.eql({ id: 1, c: 'x' });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('Close it with </strato-input>');
  });

  it('leaves a frozen record alone, and keeps its Date and File', async () => {
    const [when, file] = [new Date(0), new File(['x'], 'a.txt')];
    const record = Object.freeze({ id: 1, when, file, address: Object.freeze({ city: 'Bath' }) });
    const markup = `${inputs('address.city')}<strato-input source="when" type="datetime"></strato-input><strato-input source="file" type="file"></strato-input>`;
    const { save } = await mountForm(
      markup,
      {},
      { overrides: { getOne: () => ({ data: new Proxy(record, {}) }) } },
    );
    await seeText('a.txt');
    await fill('Address city', 'York');
    const data = await save();
    expect([data.address.city, data.when === when, data.file === file, record.address.city]).to.eql([
      'York',
      true,
      true,
      'Bath',
    ]);
  });

  it('shows an input only when its condition holds, and narrows choices by another value', async () => {
    const { save, input } = await mountForm(
      `<strato-input source="land" type="radio" choices='["fr", "it"]'></strato-input>
       <div><strato-input source="vat" required show-when='{"land": "fr"}'></strato-input></div>
       <strato-input source="city" type="radio" filter-by="land" choices='[{"id": 1, "name": "Lyon", "land": "fr"}, {"id": 2, "name": "Turin", "land": "it"}]'></strato-input>`,
      { land: 'fr', city: 1 },
    );
    await seeText('Vat');
    expect(text(input('city'))).to.equal('City Lyon');
    await click('it');
    await until(() => text(input('city')) === 'City Turin' && !text().includes('Vat'));
    expect(await save()).to.eql({ id: 1, land: 'it', city: null });
  });

  it('never sends the unparsed text of an input that has since been hidden', async () => {
    const markup =
      '<strato-input source="on" type="boolean"></strato-input><strato-input source="n" type="number" show-when="on"></strato-input>';
    const { save } = await mountForm(markup, { on: true, n: 2 });
    await fill('N', 'abc');
    await click('On');
    expect(await save()).to.eql({ id: 1, on: false, n: 2 });
  });

  it('keeps typing when it is moved, and loads another resource when told to', async () => {
    const { form, admin } = await mountForm(
      inputs('a'),
      { a: 'x' },
      { tables: { others: [{ id: 1, a: 'other' }] } },
    );
    await fill('A', 'typed');
    admin.append(form);
    form.setAttribute('resource', 'things');
    await pause();
    expect([(await control('A')).value, form.dirty]).to.eql(['typed', true]);
    form.setAttribute('resource', 'others');
    await until(async () => (await control('A')).value === 'other');
  });

  it('draws one input, and nothing else, for a keystroke among 1,000', async () => {
    const { form } = await mountForm(inputs(...Array.from({ length: 1000 }, (_, index) => `f${index}`)));
    await until(() => form.store.controls.length === 1000);
    form.children[500].focus();
    await type('a');
    await until(async () => !(await button('Save')).disabled);
    const drawn = [];
    for (const element of [form, ...form.children, ...all('strato-save-button')]) {
      element.addController({ hostUpdated: () => drawn.push(element.source ?? element.localName) });
    }
    await type('b');
    await pause();
    expect(drawn).to.eql(['f500']);
  });

  it('takes a third-party element as an input', async () => {
    customElements.define(
      'test-stars',
      class extends LitElement {
        input = new InputController(this, () => ({ source: 'stars', validate: required() }));
        render() {
          return html`<button @click=${() => this.input.set(5)}>Five</button>${this.input.error}`;
        }
      },
    );
    const { save, form } = await mountForm('<test-stars></test-stars>');
    expect(await form.submit()).to.equal(false);
    await seeText('Required');
    await click('Five');
    expect((await save()).stars).to.equal(5);
  });
});

describe('<strato-form> submission', () => {
  it('submits on Enter once, from a one-line input only', async () => {
    const reply = deferred();
    const { sent, form } = await mountForm(
      `${inputs('a')}<strato-input source="b" type="textarea"></strato-input><strato-input source="c" type="autocomplete" choices='["x"]'></strato-input>`,
      {},
      { overrides: { update: () => reply.promise } },
    );
    const first = await control('A');
    first.focus();
    await press('Enter');
    await fill('B', 'b');
    await press('Enter');
    await fill('C', 'x');
    await press('Enter');
    for (const composing of [{ isComposing: true }, { keyCode: 229 }]) {
      first.dispatchEvent(
        new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, composed: true, ...composing }),
      );
    }
    expect([sent(), form.store.saving]).to.eql([[], false]);
    first.focus();
    await press('Enter');
    await press('Enter');
    reply.resolve({ data: { id: 1, b: 'b\n', c: 'x' } });
    await until(() => sent().length && !form.store.saving);
    expect(sent()).to.eql([{ id: 1, b: 'b\n', c: 'x' }]);
  });

  it('does not submit on Enter with no-submit-on-enter, and saves unchanged with always-enable', async () => {
    const { sent, save } = await mountForm(
      inputs('a'),
      {},
      { attributes: 'no-submit-on-enter always-enable' },
    );
    (await control('A')).focus();
    await press('Enter');
    await save();
    expect(sent()).to.eql([{ id: 1 }]);
  });

  it('puts server errors on their inputs and the rest in a summary, as text', async () => {
    const body = {
      title: ['Taken {x}'],
      items: [{}, { qty: ['Too few'] }],
      ghost: ['<b>Boo</b>'],
      non_field_errors: ['Closed'],
    };
    const overrides = { update: refuse({ errors: body }) };
    const { save, sent } = await mountForm(
      `${inputs('title')}<strato-array-input source="items">${inputs('qty')}</strato-array-input>`,
      { items: [{ qty: '1' }, { qty: '0' }] },
      { overrides },
    );
    await fill('Title', 'a');
    await save();
    await until(() => expect(errors()).to.eql(['Taken {x}', 'Too few']));
    expect(errors(all('.row')[1])).to.eql(['Too few']);
    expect(text(await find('.summary'))).to.equal('Ghost: <b>Boo</b> Closed');
    await until(() => focused().name === 'title');
    delete overrides.update;
    await fill('Title', 'b');
    await save();
    await until(() => !errors().length && !all('.summary').length);
    expect(sent()).to.have.length(2);
  });

  it('keeps the values when an optimistic write is refused', async () => {
    const { form } = await mountForm(
      inputs('title'),
      { title: 'a' },
      { mode: 'optimistic', overrides: { update: refuse({ errors: { title: 'No' } }) } },
    );
    await fill('Title', 'b');
    await click('Save');
    await until(() => expect(errors()).to.eql(['No']));
    expect([form.values.title, form.dirty]).to.eql(['b', true]);
  });

  it('shows the record again after Undo', async () => {
    const { form, sent } = await mountForm(inputs('title'), { title: 'a' }, { mode: 'undoable' });
    await fill('Title', 'b');
    await click('Save');
    await click('Undo');
    await until(async () => (await control('Title')).value === 'a');
    expect([form.dirty, sent()]).to.eql([false, []]);
  });

  it('keeps what is typed while a save is under way', async () => {
    const reply = deferred();
    const update = (resource, params, backend) => reply.promise.then(() => backend.update(resource, params));
    const { form, sent } = await mountForm(inputs('a', 'b'), {}, { overrides: { update } });
    await fill('A', '1');
    await click('Save');
    await until(() => sent().length);
    await fill('B', '2');
    reply.resolve();
    await until(() => !form.store.saving);
    expect([form.values, form.dirty]).to.eql([{ id: 1, a: '1', b: '2' }, true]);
  });

  it('uses an async transform, a custom save and its errors, and the callbacks', async () => {
    const { form, sent } = await mountForm(inputs('a'));
    const calls = [];
    form.transform = async (values) => ({ ...values, extra: 1 });
    form.save = (values) =>
      values.a === 'x' ? { a: 'Not x' } : values.a === 'y' ? Promise.reject(new Error('Down')) : undefined;
    form.onSuccess = (record) => calls.push(record);
    form.onError = (error) => calls.push(error.message);
    await fill('A', 'x');
    expect(await form.submit()).to.equal(false);
    await seeText('Not x');
    for (const value of ['y', 'z']) {
      form.store.set('a', value);
      await form.submit();
    }
    expect([calls, sent()]).to.eql([['Down', { id: 1, a: 'z', extra: 1 }], []]);
  });

  it('works in an element that uses the edit controller instead of our view', async () => {
    customElements.define(
      'test-editor',
      class extends LitElement {
        edit = new EditFormController(this, () => ({
          resource: 'books',
          id: 1,
          mutationMode: 'pessimistic',
        }));
        render() {
          return html`<h1>${this.edit.record?.title}</h1>
            <button @click=${() => this.edit.save({ price: 1 })}>Discount</button>
            <strato-form><strato-input source="title"></strato-input></strato-form>`;
        }
      },
    );
    const { provider } = mount('<strato-admin embedded><test-editor></test-editor></strato-admin>');
    await fill('Title', 'New');
    await click('Save');
    await until(() => text(all('h1')[0]) === 'New');
    await click('Discount');
    await until(() =>
      expect(provider.callsTo('update')[1].params.data).to.include({ title: 'New', price: 1 }),
    );
  });
});

describe('the create and edit views', () => {
  const books = (views = '') => `<strato-admin undo-delay="60000">
    <strato-resource name="books"><strato-field source="title" required></strato-field>${views}</strato-resource>
    <strato-resource name="authors"></strato-resource>
    <strato-resource name="notes"></strato-resource>
  </strato-admin>`;

  it('waits for the full record, so that a key which the list lacks is never sent empty', async () => {
    const full = deferred();
    const dataProvider = mockProvider(library(), { getOne: () => full.promise });
    mount(
      books(
        '<strato-edit mutation-mode="pessimistic"><strato-input source="title"></strato-input><strato-array-input source="links"></strato-array-input></strato-edit>',
      ),
      { dataProvider },
    );
    await click('Emma');
    await until(() => dataProvider.callsTo('getOne').length);
    expect(buttons('Save')).to.eql([]);
    full.resolve({ data: { id: 1, title: 'Emma', links: ['a', 'b'] } });
    await fill('Title', 'x');
    await click('Save');
    await until(() => expect(dataProvider.callsTo('update')[0].params.data.links).to.eql(['a', 'b']));
  });

  it('prefills from the address, and goes to the new record', async () => {
    mount(books(), { at: `/books/create?source=${encodeURIComponent('{"title":"Sanditon"}')}` });
    await click('Save');
    await until(() => location.hash === '#/books/4');
    await until(async () => (await control('Title')).value === 'Sanditon');
  });

  it('clones a record without its id', async () => {
    const { provider } = mount(
      books('<strato-edit><strato-clone-button slot="actions"></strato-clone-button></strato-edit>'),
      { at: '/books/1' },
    );
    await click('Clone');
    await seeText('Create Book');
    await click('Save');
    const { id: _id, ...copy } = library().books[0];
    await until(() => expect(provider.callsTo('create')[0].params.data).to.eql(copy));
  });

  it('has save buttons with their own options in the toolbar slot of the view', async () => {
    const { admin, provider } = mount(
      books(`<strato-create success-message="{title} is in" redirect="list">
        <strato-save-button slot="toolbar"></strato-save-button>
        <strato-save-button slot="toolbar" label="Another" redirect="create"></strato-save-button>
      </strato-create>`),
      { at: '/books/create' },
    );
    admin.querySelector('[label=Another]').transform = (values) => ({ ...values, batch: true });
    await fill('Title', 'One');
    await click('Another');
    await seeText('One is in');
    await until(async () => (await control('Title')).value === '');
    expect(buttons('Save')).to.have.length(1);
    await fill('Title', 'Two');
    await press('Enter');
    await until(() => location.hash === '#/books');
    expect(provider.callsTo('create').map(({ params }) => params.data)).to.eql([
      { title: 'One', batch: true },
      { title: 'Two' },
    ]);
  });

  it('generates inputs for guessed types, and none for the id', async () => {
    const note = {
      id: 1,
      body: 'a\nb',
      author_id: 1,
      book_ids: [1],
      meta: [{ a: 1 }],
      place: { city: 'Bath' },
    };
    mount(books(), { at: '/notes/1', dataProvider: mockProvider({ ...library(), notes: [note] }) });
    await until(async () => (await control('Author')).value === 'Jane Austen');
    expect(all('input, textarea', await find('strato-form')).map(({ name }) => name)).to.eql([
      'body',
      'author_id',
      'book_ids',
      'meta.0.a',
      'place.city',
    ]);
  });

  it('takes the first record of an empty resource as JSON', async () => {
    const { provider } = mount(books(), { at: '/notes/create' });
    await fill('JSON', '{"text": "First"}');
    await click('Save');
    await until(async () => (await control('Text')).value === 'First');
    expect(provider.callsTo('create')[0].params.data).to.eql({ text: 'First' });
  });

  it('asks before a changed form is left, by link, Back, Turbo or closing the tab, but not after Save', async () => {
    const asked = answerConfirm(() => false);
    mount(
      books(`<strato-edit><strato-form warn-when-unsaved>${inputs('title')}</strato-form></strato-edit>`),
    );
    await click('Emma');
    await fill('Title', 'x');
    await click('Authors');
    history.back();
    await until(() => asked.length === 2 && location.hash === '#/books/1');
    const isStopped = (name) => !dispatchEvent(new Event(name, { cancelable: true }));
    expect([isStopped('turbo:before-visit'), isStopped('beforeunload')]).to.eql([true, true]);
    expect((await control('Title')).value).to.equal('x');
    await click('Save');
    await until(() => location.hash === '#/books');
    expect([asked.length, isStopped('turbo:before-visit')]).to.eql([3, false]);
  });

  it('opens bare inputs again, afresh, after a visit to the list', async () => {
    const { admin } = mount(books(`<strato-edit>${inputs('title')}</strato-edit>`), { at: '/books/1' });
    await fill('Title', 'x');
    admin.navigate('/books');
    await click('Emma');
    await until(async () => (await control('Title')).value === 'Emma');
  });

  it('starts afresh for another record', async () => {
    const { admin } = mount(
      books(`<strato-edit><strato-form>${inputs('title')}</strato-form></strato-edit>`),
      { at: '/books/1' },
    );
    await fill('Title', 'x');
    admin.navigate('/books/2');
    await until(async () => (await control('Title')).value === 'Moby-Dick');
    admin.navigate('/books/1');
    await until(async () => (await control('Title')).value === 'Emma');
  });
});
