import { HttpError } from '../../../src/data/contract/errors.js';
import { shelf } from '../../../src/state/unsaved/shelf.js';
import { control, library, mockProvider, mount, until } from '../../support/admin.js';

export * from '../../support/admin.js';
export { HttpError, shelf };

export const stored = async (kind?: string): Promise<any[]> =>
  (await shelf.all()).filter((item) => !kind || item.kind === kind);

export const untilStored = (kind: string, count = 1) =>
  until(async () => {
    const items = await stored(kind);
    return items.length === count && items;
  }, `${count} stored ${kind}`);

/** Signs in whoever `session.user` names. */
export const authProviderFor = (session) => ({
  login: async ({ username }) => void (session.user = username),
  logout: async () => void (session.user = undefined),
  checkAuth: async () => session.user ?? Promise.reject(),
  checkError: async ({ status }) => status !== 401 || Promise.reject(),
  getIdentity: async () => ({ id: session.user }),
});

const INPUTS =
  '<strato-input source="title"></strato-input><strato-input source="price" type="number"></strato-input>';

/** An admin of books and authors. Opening it again with the same provider is the next start. */
export function open({ admin = '', view = '', inputs = INPUTS, overrides = {}, ...properties }: any = {}) {
  return mount(
    `<strato-admin undo-delay="60000" ${admin}>
      <strato-resource name="books">
        <strato-list><strato-field source="title"></strato-field></strato-list>
        <strato-edit ${view}>${inputs}</strato-edit>
        <strato-create>${inputs}</strato-create>
      </strato-resource>
      <strato-resource name="authors"><strato-field source="name"></strato-field></strato-resource>
    </strato-admin>`,
    { at: '/books/1', dataProvider: mockProvider(library(), overrides), ...properties },
  );
}

export const valueIs = (name: string, value: string) =>
  until(async () => (await control(name)).value === value, `${name} to be "${value}"`);

export const book = async (provider, id = 1) => (await provider.backend.getOne('books', { id })).data;

/** Fails as many calls as there are errors, and passes the rest on. */
export const failing =
  (method: string, ...errors) =>
  (resource, params, backend) =>
    errors.length ? Promise.reject(errors.shift()) : backend[method](resource, params);
