// The page and the kinds of edit that faults.e2e.ts makes. Each edit writes a token that no other has.
import { changed, membersOf } from '../support/raw-api.js';
import { htmlPage } from '../support/site.js';

const AUTH = `<script type="module">document.querySelector('strato-admin').authProvider = {
  login: () => fetch('/session'), logout: async () => {}, checkAuth: async () => {}, getIdentity: async () => ({ id: 7 }),
  checkError: async ({ status }) => { if (status === 401) throw {}; } };</script>`;

export const adminPage = (mode) =>
  htmlPage(`<a href="/undoable?away#/books">Away</a><strato-admin api="/api" undo-delay="1000" mutation-mode="${mode}">
    <strato-resource name="books">
      <strato-field source="title"></strato-field>
      <strato-list per-page="5"><strato-field source="title" editable></strato-field><strato-import-button slot="actions"></strato-import-button></strato-list>
      <strato-create><strato-input source="title"></strato-input></strato-create>
      <strato-edit>
        <strato-input source="title"></strato-input><strato-input source="shelf"></strato-input>
        <strato-input source="rate" type="number"></strato-input><strato-input source="price" type="number"></strato-input>
        <strato-input source="on" type="boolean"></strato-input><strato-input source="day" type="date"></strato-input>
        <strato-input source="tags" type="tags"></strato-input><strato-input source="blank"></strato-input>
        <strato-input source="cover" type="file"></strato-input>
        <strato-array-input source="lines">
          <strato-input source="text"></strato-input><strato-input source="qty" type="number"></strato-input>
          <strato-input source="photo" type="image"></strato-input>
        </strato-array-input>
        <strato-reference-many-input reference="comments" target="book_id"><strato-input source="body"></strato-input></strato-reference-many-input>
      </strato-edit>
    </strato-resource>
    <strato-resource name="comments"><strato-field source="body"></strato-field></strato-resource>
  </strato-admin>${AUTH}`);

export const comment = (id) =>
  `{"id":${id},"book_id":${id},"body":"First","score":4.50,"notes":"Left out of lists"}`;

export const button = (page, name) => page.getByRole('button', { name, exact: true });
const box = (page, name) => page.getByRole('textbox', { name, exact: true });
const save = (page) => button(page, 'Save').click();

const set = (rows, id, members) => (rows[id - 1] = changed(rows[id - 1], members));
const add = (rows, members) => rows.push(changed('{}', { ...members, id: String(rows.length + 1) }));
const retitle = ({ books }, { id, token }) => set(books, id, { title: `"${token}"` });
const create = ({ books }, { token }) => add(books, { title: `"${token}"` });

export const chooseCover = (page, { token }) =>
  page
    .locator('input[name=cover]')
    .setInputFiles({ name: token, mimeType: 'text/plain', buffer: Buffer.from('x') });

const importing = (csv) => ({
  route: () => '',
  isImport: true,
  async enter(page, edit) {
    await button(page, 'Import').click();
    const file = { name: 'books.csv', mimeType: 'text/csv', buffer: Buffer.from(csv(edit)) };
    await page.getByRole('dialog').locator('input[type=file]').setInputFiles(file);
    await page.getByRole('dialog').getByRole('button', { name: 'Import', disabled: false }).waitFor();
  },
  commit: (page) => page.getByRole('dialog').getByRole('button', { name: 'Import' }).click(),
});

const inForm = { route: ({ id }) => `/${id}`, commit: save };
const typeTitle = (page, { token }) => box(page, 'Title').fill(token);

/** `enter` makes the change, `commit` saves it, and `expect` makes it in the tables' text. */
export const KINDS = {
  form: { ...inForm, enter: typeTitle, expect: retitle },
  create: { route: () => '/create', enter: typeTitle, commit: save, expect: create },
  cell: {
    route: () => '',
    async enter(page, edit) {
      await button(page, 'Edit Title')
        .nth(edit.id - 1)
        .click();
      await typeTitle(page, edit);
    },
    commit: (page) => box(page, 'Title').press('Enter'),
    expect: retitle,
  },
  'array row': {
    ...inForm,
    // The rows change places, so each must take its number and its stored image along.
    async enter(page, { token }) {
      await box(page, 'Text').first().fill(token);
      await button(page, 'Move down').first().click();
    },
    expect({ books }, { id, token }) {
      const [first, second] = membersOf(books[id - 1]).lines.match(/\{.*?\}/g);
      set(books, id, { lines: `[${second},${changed(first, { text: `"${token}"` })}]` });
    },
  },
  'related row': {
    ...inForm,
    enter: (page, { token }) => box(page, 'Body').first().fill(token),
    expect: ({ comments }, { id, token }) => set(comments, id, { body: `"${token}"` }),
  },
  'new related row': {
    ...inForm,
    async enter(page, { token }) {
      await box(page, 'Body').first().waitFor();
      const count = await box(page, 'Body').count();
      await button(page.locator('strato-reference-many-input'), 'Add').click();
      await box(page, 'Body').nth(count).fill(token);
    },
    expect: ({ comments }, { id, token }) => add(comments, { body: `"${token}"`, book_id: String(id) }),
  },
  file: {
    ...inForm,
    enter: chooseCover,
    expect: ({ books }, { id, token }) =>
      set(books, id, { cover: `{"src":"data:text/plain;base64,eA==","title":"${token}"}` }),
  },
  'import, new': { ...importing(({ token }) => `title\n${token}\n`), expect: create },
  'import, changed': { ...importing(({ id, token }) => `id,title\n${id},${token}\n`), expect: retitle },
  'two tabs': {
    ...inForm,
    async enter(page, edit) {
      const other = await page.context().newPage();
      await other.goto(page.url().replace(/\/\w+#/, '/pessimistic#'));
      await box(other, 'Shelf').fill(`Shelf ${edit.index}`);
      await typeTitle(page, edit);
      await save(other);
      await button(other, 'Import').waitFor();
      await other.close();
    },
    expect(tables, edit) {
      set(tables.books, edit.id, { shelf: `"Shelf ${edit.index}"` });
      retitle(tables, edit);
    },
  },
};
