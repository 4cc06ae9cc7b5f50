import { unique } from '../../../src/index.js';
import {
  inRows,
  all,
  click,
  deferred,
  errors,
  expect,
  fill,
  mountForm,
  press,
  seeText,
  text,
  until,
} from './support.js';

describe('validation in a form', () => {
  it('shows an error after the input is left, and clears it as it is mended', async () => {
    await mountForm('<strato-input source="code" pattern="[a-z]+" minlength="3"></strato-input>');
    await fill('Code', 'a');
    expect(errors()).to.eql([]);
    await press('Tab');
    await seeText('Must be at least 3 characters');
    await fill('Code', 'ab1');
    await seeText('Must match the format [a-z]+');
    await fill('Code', 'abc');
    await until(() => !errors().length);
  });

  it('drops a stale async answer, and Save waits for the current one', async () => {
    const { input, sent } = await mountForm('<strato-input source="slug"></strato-input>');
    const answers = { a: deferred(), b: deferred() };
    input('slug').validate = (value) => answers[value].promise;
    await fill('Slug', 'a');
    await seeText('Checking…');
    await fill('Slug', 'b');
    await click('Save');
    answers.a.resolve('Taken');
    await seeText('Checking…');
    expect([sent(), errors()]).to.eql([[], []]);
    answers.b.resolve();
    await until(() => expect(sent()).to.eql([{ id: 1, slug: 'b' }]));
  });

  it('does not pass a check that could not be made', async () => {
    const { input, form } = await mountForm('<strato-input source="a"></strato-input>');
    input('a').validate = () => Promise.reject(new Error('No answer'));
    expect(await form.submit()).to.equal(false);
    await seeText('No answer');
  });

  it('checks uniqueness once typing pauses, and ignores the record itself', async () => {
    const things = [
      { id: 1, name: 'own', org: 1 },
      { id: 2, name: 'taken', org: 1 },
      { id: 3, name: 'far', org: 2 },
    ];
    const { input, provider, form } = await mountForm(
      '<strato-input source="name"></strato-input>',
      {},
      { tables: { things } },
    );
    input('name').validate = unique({ filter: ({ org }) => ({ org }), debounce: 60_000 });
    expect(await form.check()).to.equal(true);
    await fill('Name', 'taken');
    expect(await form.check()).to.equal(false);
    await seeText('Must be unique');
    await fill('Name', 'far');
    expect(await form.check()).to.equal(true);
    expect(provider.callsTo('getList').map(({ params }) => params.filter.name)).to.eql([
      'own',
      'taken',
      'far',
    ]);
  });

  it('takes unique as an attribute with options', async () => {
    const things = [{ id: 1 }, { id: 2, name: 'x' }];
    await mountForm(
      `<strato-input source="name" unique='{"debounce": 1, "message": "{value} is taken"}'></strato-input>`,
      {},
      { tables: { things } },
    );
    await fill('Name', 'x');
    await seeText('x is taken');
  });

  it('mends an error when the value that it depends on changes', async () => {
    const { input, form } = await mountForm(
      '<strato-input source="a"></strato-input><strato-input source="b"></strato-input>',
      { b: 'x' },
    );
    input('b').validate = (value, values) => value !== values.a && 'Differs';
    await form.check();
    await seeText('Differs');
    await fill('A', 'x');
    await until(() => !errors().length);
  });

  it('runs the form’s own check together with the inputs’', async () => {
    const { form } = await mountForm(
      '<strato-input source="a" required></strato-input><strato-input source="b.c"></strato-input>',
    );
    form.validate = async () => ({
      a: 'Second',
      b: { c: { message: 'ra.validation.minValue', args: { min: 2 } } },
    });
    expect(await form.submit()).to.equal(false);
    await until(() => expect(errors()).to.eql(['Required', 'Must be at least 2']));
  });
});

describe('<strato-array-input>', () => {
  const values = () => inRows('input').map(({ value }) => value);

  it('keeps an error with its row, and never brings a removed value back', async () => {
    const { form } = await mountForm(
      '<strato-array-input source="list"><strato-input required></strato-input></strato-array-input>',
      { list: ['p', '', 'q'] },
    );
    await until(() => values().length === 3);
    await form.check();
    await until(() => errors(all('.row')[1]).length);
    await click('Remove');
    await click('Add');
    await until(() => expect(values()).to.eql(['', 'q', '']));
    expect(all('.row').map((row) => errors(row))).to.eql([['Required'], [], []]);
  });

  it('adds, moves and nests rows, with defaults and async validators', async () => {
    const { save, form } = await mountForm(
      `<strato-array-input source="lines" max-items="2">
        <div><strato-input source="name"></strato-input></div>
        <strato-input source="qty" type="number" default-value="1"></strato-input>
        <strato-array-input source="notes"></strato-array-input>
      </strato-array-input>`,
      { lines: [{ name: 'a', qty: 5, notes: ['n'] }] },
    );
    form.querySelector('[source=name]').validate = async (value) => value === 'bad' && 'No';
    await until(() => all('.add').length === 2);
    await click(all('.add').at(-1));
    await until(() => all('[name="lines.1.name"]')[0].matches(':focus'));
    await fill(all('[name="lines.1.name"]')[0], 'bad');
    await seeText('No');
    await fill(all('[name="lines.1.name"]')[0], 'b');
    expect(all('.add').at(-1).disabled).to.equal(true);
    await click(all('.up:enabled').at(-1));
    await until(() => expect(values()).to.eql(['b', '1', 'a', '5', 'n']));
    expect((await save()).lines).to.eql([
      { name: 'b', qty: 1 },
      { name: 'a', qty: 5, notes: ['n'] },
    ]);
  });

  it('draws only the input that is typed in', async () => {
    const { input } = await mountForm('<strato-array-input source="list"></strato-array-input>', {
      list: ['a', 'b'],
    });
    await until(() => values().length === 2);
    await fill(inRows('input')[0], 'x');
    const drawn = [];
    for (const element of [input('list'), ...all('strato-input')])
      element.addController({ hostUpdated: () => drawn.push(element.value) });
    await press('y');
    expect(drawn).to.eql(['xy']);
  });
});

describe('file inputs', () => {
  const drop = async (...files) => {
    const dataTransfer = new DataTransfer();
    for (const file of files) dataTransfer.items.add(file);
    all('.drop')[0].dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
  };

  it('applies the limits to dropped files, and embeds those that it takes', async () => {
    const { save } = await mountForm(
      '<strato-input source="docs" type="file" multiple embed accept=".txt" max-size="1000"></strato-input>',
    );
    await drop(new File(['x'], 'a.exe'));
    await seeText('a.exe is not of type .txt');
    await drop(new File(['x'.repeat(1001)], 'big.txt'), new File(['hi'], 'b.txt', { type: 'text/plain' }));
    await seeText('big.txt is larger than 1 kB');
    expect((await save()).docs).to.eql([{ src: 'data:text/plain;base64,aGk=', title: 'b.txt' }]);
  });
});

describe('hostile values', () => {
  it('stay inert when shown and when edited', async () => {
    const markup =
      '<img src="x" onerror="window.pwned = 1"><a href="javascript:window.pwned = 1">link</a><form><input></form>';
    const address = 'javascript:window.pwned = 1';
    const { form } = await mountForm(
      `<strato-field source="markup"></strato-field><strato-field source="markup" type="rich-text"></strato-field>
       ${['url', 'file', 'image'].map((type) => `<strato-field source="address" type="${type}"></strato-field>`).join('')}
       <strato-input source="markup" type="rich-text"></strato-input>`,
      { markup, address },
    );
    await until(() => all('.value-prose img').length && all('[contenteditable]').length);
    expect(text(form.firstElementChild)).to.include(markup);
    expect(all('[onerror], [href^=javascript], [src^=javascript], form', form)).to.eql([]);
    expect([(window as any).pwned, form.dirty]).to.eql([undefined, false]);
  });
});
