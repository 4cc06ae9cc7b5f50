import { all, click, find, mockProvider, mount, onCleanup, text, until } from '../../support/admin.js';

export * from '../../support/admin.js';

/** A form that stands by itself on record 1 of `things`. `setup` gets the form before it is connected. */
export async function mountForm(inputs: string, record: any = {}, options: any = {}) {
  const {
    attributes = '',
    tables,
    overrides,
    mode = 'pessimistic',
    create = false,
    admin: adminAttributes = '',
  } = options;
  const provider = mockProvider({ things: [{ id: 1, ...record }], ...tables }, overrides);
  const { admin } = mount(
    `<strato-admin embedded mutation-mode="${mode}" undo-delay="60000" ${adminAttributes}>
      <strato-form resource="things" ${create ? '' : 'record-id="1"'} ${attributes}>${inputs}</strato-form>
    </strato-admin>`,
    { dataProvider: provider },
  );
  const form = admin.querySelector('strato-form');
  await find('.toolbar', form);
  await until(() => form.store.controls.length > 0);
  const sent = (method = create ? 'create' : 'update') =>
    provider.callsTo(method).map(({ params }) => params.data);
  /** Presses Save and gives the data that the provider received. */
  const save = async () => {
    const count = sent().length;
    await click('Save');
    const data = await until(() => sent()[count]);
    await until(() => !form.store.saving);
    return data;
  };
  return { admin, form, provider, sent, save, input: (source) => form.querySelector(`[source="${source}"]`) };
}

export const errors = (root?: Node) =>
  all('#error', root)
    .map((one) => text(one))
    .filter(Boolean);

/** Answers the browser's own question, and lists what it asked. */
export function answerConfirm(answer: () => boolean): string[] {
  const asked = [];
  const original = window.confirm;
  window.confirm = (question) => (asked.push(question), answer());
  onCleanup(() => (window.confirm = original));
  return asked;
}

/** What matches in the rows of array inputs. */
export const inRows = (selector: string) => [...new Set(all('.row').flatMap((row) => all(selector, row)))];
