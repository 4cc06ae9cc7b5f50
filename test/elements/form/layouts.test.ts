import {
  all,
  button,
  buttons,
  click,
  control,
  expect,
  fill,
  find,
  focused,
  mount,
  mountForm,
  press,
  rows,
  seeText,
  text,
  until,
} from './support.js';

const SECTIONS = `
  <strato-form-section label="First"><strato-input source="a"></strato-input></strato-form-section>
  <strato-form-section label="Second" name="more"><strato-input source="b" required></strato-input></strato-form-section>
  <strato-form-section label="Third"><strato-input source="c"></strato-input></strato-form-section>`;

const shown = (root?) => all('input', root).map(({ name }) => name);

describe('form layouts', () => {
  const tabs = (more = '') =>
    `<strato-admin><strato-resource name="books"><strato-edit><strato-form layout="tabs" warn-when-unsaved ${more}>${SECTIONS}</strato-form></strato-edit></strato-resource></strato-admin>`;

  it('keeps the tab in the address, moves by arrow key, and opens and marks the tab with an error', async () => {
    const { admin } = mount(tabs(), { at: '/books/1?tab=3' });
    const form = admin.querySelector('strato-form');
    await fill('C', 'x');
    await click('Third');
    await press('ArrowRight');
    await until(() => expect([shown(form), location.hash]).to.eql([['a'], '#/books/1']));
    await click('Save');
    await until(() => focused().name === 'b');
    expect(location.hash).to.equal('#/books/1?tab=more');
    expect(all('[role=tab]').map((tab) => all('[aria-label="Has errors"]', tab).length)).to.eql([0, 1, 0]);
  });

  it('leaves the address alone with no-sync-location', async () => {
    mount(tabs('no-sync-location'), { at: '/books/1' });
    await click('Second');
    await control('B');
    expect(location.hash).to.equal('#/books/1');
  });

  it('opens one panel at a time with auto-close, and the one with an error', async () => {
    await mountForm(SECTIONS, {}, { attributes: 'layout="accordion" auto-close' });
    await until(() => expect(shown()).to.eql(['a']));
    await click('Third');
    await until(() => expect(shown()).to.eql(['c']));
    await fill('C', 'x');
    await click('Save');
    await until(() => expect([shown(), focused().name]).to.eql([['b'], 'b']));
  });

  it('has a closed section inside a simple form', async () => {
    await mountForm(
      '<strato-input source="a"></strato-input><strato-form-section label="More"><strato-input source="b"></strato-input></strato-form-section>',
    );
    expect(shown()).to.eql(['a']);
    await click('More');
    await until(() => expect(shown()).to.eql(['a', 'b']));
  });

  it('validates each step of a wizard, saves on the last, and starts again', async () => {
    const { save } = await mountForm(SECTIONS, {}, { attributes: 'layout="wizard"', create: true });
    await fill('A', '1');
    expect(buttons('Save')).to.eql([]);
    await press('Enter');
    await until(() => focused().name === 'b');
    expect(text(await find('[aria-current=step]'))).to.equal('Step 2 of 3 Second');
    await click('Next');
    await seeText('Required');
    await fill('B', '2');
    await click('Next');
    await control('C');
    expect(await save()).to.eql({ a: '1', b: '2' });
    await until(() => expect(shown()).to.eql(['a']));
  });

  it('exposes dirty and invalid for a group, and leaves out one whose condition fails', async () => {
    const { form } = await mountForm(`<strato-input source="ship" type="boolean"></strato-input>
      <strato-form-group label="Address" show-when="ship"><strato-input source="zip" required minlength="2"></strato-input></strato-form-group>`);
    const group = form.querySelector('strato-form-group');
    expect(await form.check()).to.equal(true);
    await click('Ship');
    await control('Zip');
    expect([group.dirty, group.invalid]).to.eql([false, false]);
    await fill('Zip', '1');
    await press('Tab');
    await until(() => group.dirty && group.invalid && group.matches(':state(dirty):state(invalid)'));
    await click('Ship');
    await until(() => !form.invalid);
  });

  it('has as many columns as the token says', async () => {
    const { form } = await mountForm(
      '<strato-input source="a"></strato-input><strato-input source="b"></strato-input>',
    );
    const [a, b] = [await control('A'), await control('B')];
    const isBeside = () => a.getBoundingClientRect().top === b.getBoundingClientRect().top;
    expect(isBeside()).to.equal(false);
    form.style.setProperty('--strato-form-columns', '2');
    expect(isBeside()).to.equal(true);
  });
});

describe('<strato-form-dialog>', () => {
  const LIST = `<strato-admin mutation-mode="pessimistic"><strato-resource name="authors">
    <strato-field source="name" required></strato-field>
    <strato-list><strato-form-dialog slot="actions" edit-rows></strato-form-dialog></strato-list>
  </strato-resource></strato-admin>`;
  const names = () => rows().map(([name]) => name);

  it('creates over the list, and gives the focus back', async () => {
    mount(LIST);
    await click('Create');
    await until(() => focused().name === 'name');
    await fill(focused(), 'Mary Shelley');
    await press('Enter');
    await until(() => names().includes('Mary Shelley') && !all('dialog').length);
    expect(focused()).to.equal(await button('Create'));
  });

  it('edits a clicked row, and asks before dropping a change', async () => {
    const { provider } = mount(LIST);
    await click('Jane Austen');
    await until(() => focused().value === 'Jane Austen');
    await fill(focused(), 'J. Austen');
    await press('Escape');
    await seeText('Your changes are not saved');
    await press('Escape');
    await until(() => all('dialog').length === 1);
    await click('Save');
    await until(() => names().includes('J. Austen') && !all('dialog').length);
    expect([location.hash, provider.callsTo('update').length]).to.eql(['#/authors', 1]);
  });
});
