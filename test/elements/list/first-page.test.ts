import { HttpError } from '../../../src/data/index.js';
import {
  all,
  click,
  deferred,
  expect,
  pause,
  recordConsole,
  rows,
  seeText,
  until,
} from '../../support/admin.js';
import { embedded, firstCell, NAME, routed, stock } from './fixtures.js';

const KIND = '<strato-reference-field source="kind_id" reference="kinds"></strato-reference-field>';
const PAGE = { data: [{ id: 1, name: 'From <b>HTML</b>', kind_id: 1 }], total: 30 };
const SHOWN = PAGE.data[0].name;
const attribute = (page) => `first-page='${typeof page === 'string' ? page : JSON.stringify(page)}'`;

/** Each `getList` waits until the test resolves the gate that is in place when it is called. */
function slow() {
  const gate = deferred();
  const dataProvider = stock(30, {
    getList: (resource, params, backend) => gate.promise.then(() => backend.getList(resource, params)),
  });
  return { gate, dataProvider };
}

/** It looks twice, since a placeholder may also show for a moment before the rows do. */
async function showsNoRows() {
  const hasPlaceholder = () => expect(all('tr.placeholder').length).to.equal(1);
  await until(hasPlaceholder);
  await pause(100);
  await until(hasPlaceholder);
}

describe('first-page', () => {
  it("shows its rows and their references at once, and then the provider's", async () => {
    const { gate, dataProvider } = slow();
    const { getMany } = dataProvider;
    dataProvider.getMany = (...args) => gate.promise.then(() => getMany(...args));
    const meta = { prefetched: { kinds: [{ id: 1, name: 'Old' }] } };
    embedded(attribute({ ...PAGE, meta }), NAME + KIND, { dataProvider });
    await until(() => expect(rows()).to.eql([[SHOWN, 'Old']]));
    await seeText('of 30');
    gate.resolve();
    await until(() => expect(rows().slice(0, 2).flat()).to.eql(['Item 1', 'Odd', 'Item 2', 'Even']));

    Object.assign(gate, deferred());
    await click('Go to next page');
    await pause(50);
    expect(rows()[0][0]).to.equal('Item 1');
  });

  it('takes an object from a script, and keeps the digits of a large number in text', async () => {
    const { dataProvider } = slow();
    const big = '{"data": [{"id": 9007199254740993, "name": "Big"}], "total": 1}';
    const { list } = embedded(`row-href="/items/{id}" ${attribute(big)}`, NAME, { dataProvider });
    await firstCell('Big', list);
    expect(all('.row-link')[0].getAttribute('href')).to.equal('/items/9007199254740993');

    const other = embedded('', NAME, { dataProvider }).list;
    other.firstPage = PAGE;
    await firstCell(SHOWN, other);
  });

  for (const query of ['page=2', 'sort=name', 'perPage=10', `filter=${encodeURIComponent('{"q":"7"}')}`]) {
    it(`is not shown for an address with ${query}`, async () => {
      routed(attribute(PAGE), NAME, { ...slow(), at: `/items?${query}` });
      await showsNoRows();
    });
  }

  for (const [what, change] of Object.entries({
    'another resource': ({ list }) => (list.resource = 'kinds'),
    'another permanent filter': ({ list }) => (list.filter = { sold: true }),
    'another sort': ({ list }) => list.store.setSort('name'),
    'another provider': ({ admin }) => (admin.dataProvider = slow().dataProvider),
  })) {
    it(`does not stand for ${what}`, async () => {
      const mounted = embedded(attribute(PAGE), NAME, { dataProvider: slow().dataProvider });
      await firstCell(SHOWN);
      change(mounted);
      await showsNoRows();
    });
  }

  it('is not shown after a write, which it knows nothing of', async () => {
    const rename = (admin) => admin.mutate('update', 'items', { id: 1, data: { name: 'New' } });
    const shown = embedded(attribute(PAGE), NAME, { dataProvider: slow().dataProvider });
    await firstCell(SHOWN);
    await rename(shown.admin);
    await showsNoRows();
    shown.admin.remove();

    const { gate, dataProvider } = slow();
    const { admin } = routed(attribute(PAGE), NAME, { dataProvider, at: '/kinds/create' });
    await rename(admin);
    admin.navigate('/items');
    await showsNoRows();
    gate.resolve();
    await firstCell('New');
  });

  it('is not shown to the next user, though the first never opened the list', async () => {
    let id = 1;
    const authProvider = {
      login: async () => void (id = 2),
      logout: async () => {},
      checkAuth: async () => {},
      checkError: async () => {},
      getIdentity: async () => ({ id }),
    };
    const { admin } = routed(attribute(PAGE), NAME, { ...slow(), authProvider, at: '/kinds/create' });
    await until(() => admin.identity?.id === 1);
    await admin.logout();
    await admin.login({});
    admin.navigate('/items');
    await showsNoRows();
  });

  it('is not shown to a user who may not list the resource', async () => {
    const { admin } = embedded(attribute(PAGE));
    admin.allow = [];
    await seeText('Access denied');
    expect(rows()).to.eql([]);
  });

  it("gives way to the provider's refusal", async () => {
    const { gate, dataProvider } = slow();
    embedded(attribute(PAGE), NAME, { dataProvider });
    await firstCell(SHOWN);
    gate.reject(new HttpError('Not for you', 400));
    await seeText('Not for you');
    expect(rows()).to.eql([]);
  });

  for (const [text, cause] of [
    ['{data: []}', 'not JSON'],
    ['null', 'an array of records'],
    ['[{"id": 1}]', 'an array of records'],
    ['{"data": [{"pk": 1}], "total": 1}', 'an "id" on every record'],
    ['{"data": []}', 'a numeric "total"'],
    ['{"data": [], "total": 0, "meta": {"prefetched": {"kinds": {"id": 1}}}}', 'an array of records'],
  ]) {
    it(`says why it ignores ${text}`, async () => {
      const warnings = recordConsole();
      embedded(attribute(text));
      await firstCell('Item 1');
      await until(() => expect(warnings.length).to.equal(1));
      expect(warnings[0]).to.include('first-page is ignored').and.include(cause);
    });
  }
});
