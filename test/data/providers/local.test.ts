import { localProvider } from '../../../src/data/providers/local.js';
import { expect, library, onCleanup } from '../../support/admin.js';

let count = 0;
/** Each call of the result opens the same store, as a reload or another tab would. */
function store() {
  const name = `test-${Date.now()}-${count++}`;
  onCleanup(() => void indexedDB.deleteDatabase(`strato-admin.local:${name}`));
  return Object.assign((seed: any = library()) => localProvider(seed, { name }), { key: name });
}

function replace(owner, key, value) {
  const original = owner[key];
  owner[key] = value;
  const restore = () => void (owner[key] = original);
  onCleanup(restore);
  return restore;
}

const titles = async (provider) => (await provider.getList('books', {})).data.map(({ title }) => title);
const failure = (promise) =>
  promise.then(
    () => expect.fail('It resolved.'),
    (error) => error,
  );

describe('localProvider', () => {
  it('keeps creates, updates and deletes for the next visit', async () => {
    const open = store();
    const first = open();
    await first.create('books', { data: { title: 'Typee' } });
    await first.update('books', { id: 1, data: { title: 'Emma, revised' } });
    await first.deleteMany('books', { ids: [2] });
    expect(await titles(open())).to.deep.equal(['Emma, revised', 'Persuasion', 'Typee']);
  });

  it('finds the edits to a seed object again from another address', async () => {
    const seed = { [store().key]: [{ id: 1 }] };
    const [resource] = Object.keys(seed);
    await localProvider(seed).delete(resource, { id: 1 });
    history.replaceState(null, '', '/elsewhere');
    expect((await localProvider(seed).getList(resource, {})).total).to.equal(0);
  });

  it('never hands out an id again', async () => {
    const open = store();
    const { data } = await open().create('books', { data: {} });
    await open().deleteMany('books', { ids: [3, data.id] });
    expect((await open().create('books', { data: {} })).data.id).to.equal(5);
  });

  it('gives two tabs different ids, and keeps the field that each changed', async () => {
    const open = store();
    const tabs = [open(), open()];
    const created = await Promise.all([...tabs, ...tabs].map((tab) => tab.create('books', { data: {} })));
    expect(created.map(({ data }) => data.id)).to.have.members([4, 5, 6, 7]);

    const previousData = library().books[0];
    await Promise.all([
      tabs[0].update('books', { id: 1, previousData, data: { ...previousData, title: 'New' } }),
      tabs[1].update('books', { id: 1, previousData, data: { ...previousData, price: 1 } }),
    ]);
    for (const tab of tabs) {
      expect((await tab.getOne('books', { id: 1 })).data).to.include({ title: 'New', price: 1 });
    }
  });

  it('stores one record for one write, however large the data', async () => {
    const provider = store()({
      rows: Array.from({ length: 5000 }, (_, id) => ({ id, text: 'x'.repeat(50) })),
    });
    const stored = [];
    const { add } = IDBObjectStore.prototype;
    replace(IDBObjectStore.prototype, 'add', function (value) {
      stored.push(JSON.stringify(value).length);
      return add.call(this, value);
    });
    await provider.update('rows', { id: 7, data: { text: 'y' } });
    expect(stored).to.have.length(1);
    expect(stored[0]).to.be.below(400);
  });

  it('resets in every tab', async () => {
    const open = store();
    const [one, other] = [open(), open()];
    await one.delete('books', { id: 1 });
    expect(await titles(other)).to.have.length(2);
    await one.reset();
    for (const tab of [one, other, open()]) expect(await titles(tab)).to.have.length(3);
  });

  it('shows a changed seed as it is, and sets the earlier edits aside', async () => {
    const open = store();
    await open().update('books', { id: 1, data: { price: 1 } });
    await open().create('books', { data: { title: 'Typee' } });
    const seed = {
      books: [
        { id: 1, title: 'Emma II', price: 9.5 },
        { id: 4, title: 'Omoo' },
      ],
    };

    const changed = open(seed);
    expect((await changed.getList('books', {})).data).to.deep.equal(seed.books);
    const [notice] = await changed.getNotices();
    expect(notice).to.deep.include({ message: 'strato.local.seed_changed', messageArgs: { smart_count: 2 } });

    await notice.action.run();
    expect((await changed.getList('books', {})).data).to.deep.equal([
      { id: 1, title: 'Emma II', price: 1 },
      { id: 4, title: 'Omoo' },
      { id: 5, title: 'Typee' },
    ]);
    expect(await open(seed).getNotices()).to.deep.equal([]);
    expect(await titles(open())).to.deep.equal(['Emma', 'Moby-Dick', 'Persuasion', 'Typee']);
  });

  it('works in memory, and says so, when storage is blocked', async () => {
    replace(IDBFactory.prototype, 'open', () => {
      throw new DOMException('Denied', 'SecurityError');
    });
    const provider = localProvider(library());
    await provider.delete('books', { id: 1 });
    expect(await titles(provider)).to.deep.equal(['Moby-Dick', 'Persuasion']);
    expect(await provider.getNotices()).to.deep.equal([{ message: 'strato.local.not_stored' }]);
  });

  it('leaves a store of a later format alone', async () => {
    const open = store();
    const request = indexedDB.open(`strato-admin.local:${open.key}`, 99);
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
    expect(await open().getNotices()).to.deep.equal([{ message: 'strato.local.not_stored' }]);
  });

  it('rejects a write that could not be stored, and keeps the earlier edit', async () => {
    const open = store();
    const provider = open();
    await provider.update('books', { id: 1, data: { title: 'Kept' } });
    const restore = replace(IDBObjectStore.prototype, 'add', () => {
      throw new DOMException('Full', 'QuotaExceededError');
    });
    const error = await failure(provider.update('books', { id: 1, data: { title: 'Lost' } }));
    restore();
    expect(error.name).to.equal('QuotaExceededError');
    expect(error.message).to.match(/full|room|space/i);
    for (const tab of [provider, open()]) expect((await titles(tab))[0]).to.equal('Kept');
  });

  it('stores proxied values, dates and files, and shares no object with its caller', async () => {
    const open = store();
    const tags = ['a'];
    const data = new Proxy(
      { tags: new Proxy(tags, {}), at: new Date(5), file: new File(['x'], 'x.txt') },
      {},
    );
    const { id } = (await open().create('books', { data })).data;
    tags.push('b');
    const stored: any = (await open().getOne('books', { id })).data;
    expect([stored.tags, stored.at.getTime(), await stored.file.text()]).to.deep.equal([['a'], 5, 'x']);
  });

  it('reads a seed from an address, and names the address that fails', async () => {
    const url = URL.createObjectURL(new Blob([JSON.stringify(library())]));
    expect(await titles(store()(url))).to.have.length(3);
    const error = await failure(localProvider('/missing.json').getList('books', {}));
    expect(error.message).to.equal('Cannot read /missing.json: the server answered 404.');
  });
});
