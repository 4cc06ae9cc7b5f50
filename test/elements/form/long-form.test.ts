import '../../../src/index.js';
import { all, expect, focused, mockProvider, mount, mountForm, press, until } from './support.js';

const inputs = (count, last = '') =>
  Array.from(
    { length: count },
    (_, at) => `<strato-input source="f${at}" ${at === count - 1 ? last : ''}></strato-input>`,
  ).join('');
const isDrawn = (input) => input.shadowRoot.querySelector('input') !== null;

/** Mounts a form, and resolves when only its first inputs are drawn. */
async function mountLong(markup) {
  const { admin, provider } = mount(
    `<strato-admin embedded mutation-mode="pessimistic"><strato-form resource="things" record-id="1">${markup}</strato-form></strato-admin>`,
    { dataProvider: mockProvider({ things: [{ id: 1 }] }) },
  );
  const form = admin.querySelector('strato-form');
  // Resolves in the task that draws the first inputs, before any frame.
  await new Promise((resolve) => {
    const observer = new MutationObserver(() => resolve(observer.disconnect()));
    observer.observe(form.firstElementChild.shadowRoot, { childList: true });
  });
  for (let turn = 0; turn < 20; turn++) await undefined;
  return { form, provider, last: form.lastElementChild };
}

describe('a long form', () => {
  it('draws its start first and the rest by itself, with every value', async () => {
    const { form, last } = await mountLong(inputs(300, 'default-value="End"'));
    expect([isDrawn(form.firstElementChild), isDrawn(last)]).to.eql([true, false]);
    expect(form.values.f299).to.equal('End');
    await until(() => isDrawn(last));
    expect(all('input', form)).to.have.length(300);
    expect(last.shadowRoot.querySelector('input').value).to.equal('End');
  });

  it('validates an input that is not drawn yet, and goes to its error', async () => {
    const { form, provider, last } = await mountLong(inputs(600, 'required'));
    // An input that is drawn later could push the error off screen.
    let undrawn;
    last.addEventListener(
      'focus',
      () => (undrawn = [...form.children].filter((one) => !isDrawn(one)).length),
    );
    expect(isDrawn(last)).to.equal(false);
    expect(await form.submit()).to.equal(false);
    await until(() => focused().name === 'f599');
    expect(undrawn).to.equal(0);
    expect(provider.callsTo('update')).to.eql([]);
    await until(() => last.getBoundingClientRect().top < innerHeight);
  });

  it('draws an input at once for focus() and updateComplete, and all of them for a key', async () => {
    const { form, last } = await mountLong(inputs(600));
    await form.children[400].updateComplete;
    expect([isDrawn(form.children[400]), isDrawn(form.children[401])]).to.eql([true, false]);
    form.children[500].focus();
    await form.children[500].updateComplete;
    expect(focused().name).to.equal('f500');
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'Control' }));
    for (let turn = 0; turn < 5; turn++) await undefined;
    expect(isDrawn(last)).to.equal(true);
  });

  it('lets Tab go through inputs that are far off screen', async () => {
    const { input } = await mountForm(inputs(150));
    input('f30').focus();
    for (let step = 0; step < 5; step++) await press('Tab');
    expect(focused().name).to.equal('f35');
    input('f140').focus();
    await press('Shift+Tab');
    expect(focused().name).to.equal('f139');
  });
});
