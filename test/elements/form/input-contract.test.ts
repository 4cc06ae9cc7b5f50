// One contract, run over every type of input.
import {
  all,
  button,
  click,
  errors,
  expect,
  fill,
  find,
  focused,
  mount,
  mountForm,
  mountHtml,
  nameOf,
  pause,
  press,
  seeText,
  text,
  type,
  until,
} from './support.js';

const CHOICES = `choices='[{"id": 1, "name": "One"}, {"id": 2, "name": "Two"}]'`;
const tables = {
  authors: [
    { id: 1, name: 'Austen' },
    { id: 2, name: 'Melville' },
  ],
};

const typing = (keys) => () => fill(focused(), keys);
const picking = (label) => async () => {
  await fill(focused(), label);
  await until(() => all('[role=option].active').some((one) => text(one).includes(label)));
  await press('Enter');
};
const choosing = () => {
  const files = new DataTransfer();
  files.items.add(new File(['x'], 'b.png', { type: 'image/png' }));
  focused().files = files.files;
  focused().dispatchEvent(new Event('change', { bubbles: true }));
};
const isNewFile = (value) => value?.rawFile?.name === 'b.png';
const local = (day) => new Date(`${day}T10:30`).toISOString();
const stepUp = () => press('ArrowUp');

const CASES: Record<string, any> = {
  text: { from: 'a', use: typing('b'), to: 'b' },
  textarea: { from: 'a\r\nb', use: typing('c'), to: 'c' },
  password: { from: 'a', use: typing('b'), to: 'b' },
  email: { from: 'a@example.com', use: typing('b@example.com'), to: 'b@example.com' },
  url: { from: 'https://a.example', use: typing('https://b.example'), to: 'https://b.example' },
  tel: { from: '+1 555', use: typing('556'), to: '556' },
  number: { from: 0, use: typing('1,234.5'), to: 1234.5 },
  currency: { from: 19.9, use: typing('21.50'), to: 21.5, with: 'currency="USD"' },
  percent: { from: 0.5, use: typing('7'), to: 0.07 },
  slider: { from: 5, use: stepUp, to: 6 },
  date: { from: '2024-03-01', use: stepUp, to: '2024-04-01' },
  time: { from: '10:30:00', use: stepUp, to: '11:30:00' },
  datetime: { from: local('2024-03-01'), use: stepUp, to: local('2024-04-01') },
  boolean: { from: true, use: () => type(' '), to: false, data: ['on'] },
  'nullable-boolean': { from: true, use: () => type('N'), to: false },
  select: { from: 1, use: () => type('T'), to: 2, with: CHOICES },
  badge: { from: 1, use: () => type('T'), to: 2, with: CHOICES },
  status: { from: 1, use: () => type('T'), to: 2, with: CHOICES },
  radio: { from: 1, use: () => press('ArrowDown'), to: 2, with: CHOICES },
  autocomplete: { from: 1, use: picking('Two'), to: 2, with: CHOICES },
  'autocomplete multiple': { from: [1], use: picking('Two'), to: [1, 2], with: `${CHOICES} multiple` },
  'checkbox-group': {
    from: [1],
    use: () => press('Tab').then(() => type(' ')),
    to: [1, 2],
    with: CHOICES,
  },
  tags: { from: ['a'], use: picking('b'), to: ['a', 'b'] },
  json: { from: { a: [1] }, use: typing('{"b":2}'), to: { b: 2 }, data: ['{"a":[1]}'] },
  file: { from: 'a.png', use: choosing, to: isNewFile },
  image: { from: 'data:image/gif;base64,R0lGODlhAQABAAAAACw=', use: choosing, to: isNewFile },
  'rich-text': {
    from: '<p><b>a</b></p>',
    use: () => press('End').then(() => type('b')),
    to: '<p><b>ab</b></p>',
  },
  reference: {
    tag: 'reference-input',
    from: 1,
    use: picking('Melville'),
    to: 2,
    with: 'reference="authors"',
  },
  'reference-array': {
    tag: 'reference-array-input',
    from: [1],
    use: picking('Melville'),
    to: [1, 2],
    with: 'reference="authors"',
  },
  array: { tag: 'array-input', from: ['a'], use: typing('b'), to: ['b'], data: ['["a"]'] },
};

for (const [name, spec] of Object.entries(CASES)) {
  const tag = `strato-${spec.tag ?? 'input'}`;
  const markup = (more = '') =>
    `<${tag} source="it" label="The value" ${spec.tag ? '' : `type="${name.split(' ')[0]}"`} ${spec.with ?? ''} ${more}></${tag}>`;
  const controlOf = (input) =>
    until(() => all(name === 'rich-text' ? '[contenteditable]' : '#control', input)[0]);
  const expectChanged = (value) =>
    typeof spec.to === 'function' ? expect(spec.to(value)).to.equal(true) : expect(value).to.eql(spec.to);
  const use = async (input) => {
    await controlOf(input);
    await until(() => (input.focus(), input.matches(':focus-within')));
    await spec.use();
    await until(() => (expectChanged(input.value), true));
  };

  describe(`the ${name} input`, () => {
    it('exposes its label, description and error', async () => {
      const { input } = await mountForm(markup('description="Some help"'), { it: spec.from }, { tables });
      input('it').validate = () => 'Not this';
      expect(await input('it').check()).to.equal(false);
      const control = await controlOf(input('it'));
      await until(() => control.getAttribute('aria-invalid') === 'true');
      expect(nameOf(control)).to.equal('The value');
      const described = control
        .getAttribute('aria-describedby')
        .split(' ')
        .map((id) => control.getRootNode().getElementById(id));
      expect(described.filter(Boolean).map((one) => text(one))).to.include.members(['Not this', 'Some help']);
    });

    it('is used by keyboard, fires input with a current value, and saves it', async () => {
      const { input, save } = await mountForm(markup(), { it: spec.from }, { tables });
      let heard;
      input('it').addEventListener('input', (event) => (heard = event.target.value));
      await use(input('it'));
      expectChanged(heard);
      expectChanged((await save()).it);
    });

    it('sends an untouched value back as it came', async () => {
      const { input, save } = await mountForm(
        `${markup()}<strato-input source="other"></strato-input>`,
        { it: spec.from },
        { tables },
      );
      await controlOf(input('it'));
      input('it').focus();
      await fill('Other', 'x');
      expect((await save()).it).to.eql(spec.from);
    });

    it('cannot be reached while disabled', async () => {
      const { input } = await mountForm(markup('disabled'), { it: spec.from }, { tables });
      await controlOf(input('it'));
      await until(
        () =>
          !all(
            'input:enabled, select:enabled, textarea:enabled, button:enabled, [contenteditable=true]',
            input('it'),
          ).length,
      );
      expect(input('it').value).to.eql(spec.from);
    });

    it('goes back to the record when the form is reset', async () => {
      const { input, form } = await mountForm(markup(), { it: spec.from }, { tables });
      await use(input('it'));
      await until(async () => !(await button('Save')).disabled);
      form.reset();
      expect(input('it').value).to.eql(spec.from);
      await until(async () => (await button('Save')).disabled);
    });

    it('submits, disables and resets in a native form', async () => {
      const inner = `<form><fieldset>${markup()}</fieldset></form>`;
      const root = spec.with?.includes('reference')
        ? mount(`<strato-admin embedded>${inner}</strato-admin>`).admin
        : mountHtml(inner);
      const [form, input] = [root.querySelector('form'), root.querySelector(tag)];
      input.defaultValue = spec.from;
      const entries = () => new FormData(form).getAll('it');
      const expected = spec.data ?? [spec.from].flat().map(String);
      await until(() => expect(entries()).to.eql(expected));
      await use(input);
      expect(entries()).not.to.eql(expected);
      form.reset();
      expect(entries()).to.eql(expected);
      root.querySelector('fieldset').disabled = true;
      expect(entries()).to.eql([]);
    });
  });
}

describe('a hidden input', () => {
  it('shows again after a garbage collection', async () => {
    await mountForm(
      '<strato-input source="a"></strato-input><strato-input source="b" show-when="a"></strato-input>',
    );
    await until(() => document.querySelector('[source=b]').matches(':state(absent)'));
    // A page cannot ask for a collection, but it can make one necessary.
    for (let round = 0; round < 30; round++) {
      Array.from({ length: 200_000 }, (_, index) => ({ index }));
      await pause(10);
    }
    await fill('A', 'x');
    await find('input[name=b]');
  });
});

describe('an input with no admin', () => {
  it('blocks a native submit, shows why, and submits on Enter', async () => {
    const root = mountHtml(
      `<form><strato-input name="age" type="number" min="18" required></strato-input><button>Send</button></form>`,
    );
    const sent = [];
    root.addEventListener(
      'submit',
      (event: any) => (event.preventDefault(), sent.push([...(new FormData(event.target) as any)])),
    );
    await find('input', root);
    await click('Send');
    await seeText('Required');
    await fill('Age', '17');
    await seeText('Must be at least 18');
    await press('Enter');
    await fill('Age', '19');
    await press('Enter');
    expect(sent).to.eql([[['age', '19']]]);
  });

  it('needs a required checkbox ticked, as a native one does', async () => {
    const root = mountHtml(`<form><strato-input name="agree" type="boolean" required></strato-input></form>`);
    await until(() => !root.querySelector('form').checkValidity());
    await click('Agree');
    expect(root.querySelector('form').checkValidity()).to.equal(true);
  });

  it('takes a value before it is connected, and keeps typed text when a binding hands the value back', async () => {
    const input: any = Object.assign(document.createElement('strato-input'), {
      field: { source: 'price', type: 'number' },
      value: 5,
      hideLabel: true,
    });
    input.addEventListener('input', () =>
      queueMicrotask(() => Object.assign(input, { value: input.value ?? '' })),
    );
    mountHtml('').append(input);
    const control = await find('input', input);
    expect([control.value, nameOf(control)]).to.eql(['5', 'Price']);
    await fill(control, '1.50');
    expect([control.value, input.value]).to.eql(['1.50', 1.5]);
    await fill(control, 'abc');
    expect([control.value, input.value, input.invalid]).to.eql(['abc', null, true]);
    expect(await input.check()).to.equal(false);
    await until(() => expect(errors()).to.eql(['Must be a number']));
    input.value = 7;
    await until(() => control.value === '7' && !errors().length);
  });

  it('holds its events back while an input method composes', async () => {
    const root = mountHtml('<strato-input source="q"></strato-input>');
    const control = await find('input', root);
    const heard = [];
    root.addEventListener('input', (event: any) => heard.push(event.target.value));
    control.value = 'とう';
    control.dispatchEvent(new InputEvent('input', { isComposing: true, bubbles: true, composed: true }));
    await (root.firstChild as any).updateComplete;
    expect([heard, control.value]).to.eql([[], 'とう']);
    control.value = '東';
    control.dispatchEvent(new CompositionEvent('compositionend'));
    expect(heard).to.eql(['東']);
  });
});
