import { sendKeys } from '@web/test-runner-commands';
import { HttpError } from '../../../src/data/contract/errors.js';
import {
  all,
  button,
  buttons,
  click,
  control,
  deferred,
  expect,
  fill,
  find,
  headers,
  mount,
  pause,
  press,
  recordConsole,
  recordEvents,
  rows,
  seeText,
  text,
  type,
  until,
} from '../../support/admin.js';
import { choose, embedded, firstCell, lastList, NAME, routed, SIZE, stock, ticks } from './fixtures.js';

const hashQuery = () => Object.fromEntries(new URLSearchParams(location.hash.split('?')[1]));

describe('<strato-list>', () => {
  it('shows confirmed writes in the rows that stay while others load', async () => {
    const getList = (resource, params, backend) =>
      params.sort.field === 'id' ? backend.getList(resource, params) : deferred().promise;
    const { admin, list } = embedded('', NAME, { dataProvider: stock(2, { getList }) });
    await firstCell('Item 1');
    list.store.setSort('name');
    await until(() => list.store.content.isStale);
    await admin.mutate('delete', 'items', { id: 1 });
    await admin.mutate('update', 'items', { id: 2, data: { name: 'New' } });
    await until(() => expect(rows()).to.eql([['New']]));
  });

  it('pages, sorts and resizes pages on the server, and keeps that in the address', async () => {
    const { provider } = routed();
    await seeText('1-25 of 30');
    await click('Go to next page');
    await firstCell('Item 26');
    expect(hashQuery().page).to.equal('2');
    await click('Name');
    await click('Name');
    await firstCell('Item 30');
    expect((await find('th[aria-sort]')).getAttribute('aria-sort')).to.equal('descending');
    choose(await control('Rows per page:'), '10');
    await click('Go to page 3');
    await seeText('21-30 of 30');
    expect(lastList(provider)).to.deep.equal({
      pagination: { page: 3, perPage: 10 },
      sort: { field: 'name', order: 'DESC' },
      filter: {},
    });
    history.back();
    await seeText('1-10 of 30');
  });

  it('pages by pageInfo when there is no total', async () => {
    const getList = async (resource, params, backend) => ({
      data: (await backend.getList(resource, params)).data,
      pageInfo: { hasNextPage: params.pagination.page < 2 },
    });
    embedded('', NAME, { dataProvider: stock(30, { getList }) });
    await seeText('1-25 of more than 25');
    await click('Go to next page');
    await seeText('26-30 of 30');
    expect((await button('Go to next page')).getAttribute('aria-disabled')).to.equal('true');
  });

  it('is as tall while it loads as with a full page', async () => {
    const gate = deferred();
    const getList = (resource, params, backend) => gate.promise.then(() => backend.getList(resource, params));
    const { list } = embedded('per-page="10"', NAME + SIZE, { dataProvider: stock(30, { getList }) });
    await until(() => headers().length === 2);
    const shape = () => [list.offsetHeight, ...all('th').map((cell) => cell.offsetLeft)];
    const before = shape();
    gate.resolve();
    await firstCell('Item 1');
    expect(shape()).to.deep.equal(before);
  });

  it('searches on Enter, and not while text is being composed', async () => {
    const { provider } = embedded('debounce="0"');
    const search = await control('Search');
    await firstCell('Item 1');
    search.value = 'とう';
    search.dispatchEvent(new InputEvent('input', { isComposing: true }));
    search.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true }));
    search.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode: 229 }));
    await click('Name');
    await until(() => lastList(provider).sort.field === 'name');
    expect([search.value, lastList(provider).filter]).to.deep.equal(['とう', {}]);
    search.value = '東京';
    search.dispatchEvent(new CompositionEvent('compositionend'));
    await seeText('No Items match these filters.');
    await click('Clear filters');
    await firstCell('Item 1');
    expect(search.value).to.equal('');
  });

  it('waits for a pause in typing', async () => {
    const { provider } = embedded('debounce="60000"');
    await fill('Search', 'Item 12');
    await press('Enter');
    await firstCell('Item 12');
    expect(provider.callsTo('getList').map(({ params }) => params.filter)).to.deep.equal([
      {},
      { q: 'Item 12' },
    ]);
  });

  it("sends the defaults, then the user's filter, then the permanent one", async () => {
    const { provider } = routed(`filter='{"kind_id":1}' filter-default-values='{"size":2}'`);
    await firstCell('Item 3');
    expect(lastList(provider).filter).to.deep.equal({ size: 2, kind_id: 1 });
    location.hash = `/items?filter=${encodeURIComponent('{"kind_id":2,"size":4}')}`;
    await firstCell('Item 5');
    expect(lastList(provider).filter).to.deep.equal({ size: 4, kind_id: 1 });
  });

  it('tells an empty resource from a failure, and recovers', async () => {
    let isDown = true;
    const getList = (resource, params, backend) =>
      isDown ? Promise.reject(new HttpError('Use <b>{x}</b>', 400)) : backend.getList(resource, params);
    routed('', NAME, { dataProvider: stock(0, { getList }) });
    await seeText('Use <b>{x}</b>');
    isDown = false;
    await click('Try again');
    await seeText('No Items yet.');
    await button('Create');
  });

  it('opens a row whose first column is not text, unless the click is cancelled', async () => {
    const { admin } = routed('', '<strato-field source="sold" type="boolean"></strato-field>');
    await firstCell('Yes');
    const clicks = recordEvents(admin, 'strato-row-click');
    admin.addEventListener('strato-row-click', (event) => event.preventDefault(), { once: true });
    await click(all('td[part=cell]')[1]);
    expect([clicks.map(({ id }) => id), location.hash]).to.deep.equal([[2], '#/items']);
    (await button('Item 3')).focus();
    await press('Enter');
    await until(() => location.hash === '#/items/3');
  });

  it('returns to the page and the row that the user left', async () => {
    const { admin } = routed('', NAME, { dataProvider: stock(2000), at: '/items?page=2&perPage=500' });
    await firstCell('Item 501');
    const main = await find('main');
    await until(() => (main.scrollTo(0, 37 * 300), buttons('Item 803')[0]));
    await click('Item 803');
    await control('Name');
    admin.navigate('/items');
    await until(() => {
      const { top } = buttons('Item 803')[0].getBoundingClientRect();
      return top > 0 && top < innerHeight;
    });
    expect(hashQuery().page).to.equal('2');
  });

  it('steps back from a page that a delete emptied, without a history entry', async () => {
    routed('per-page="10"', NAME, { dataProvider: stock(21), at: '/items?page=3' });
    await firstCell('Item 21');
    const { length } = history;
    await click('Select this row');
    await click('Delete');
    await firstCell('Item 11');
    expect([hashQuery().page, history.length]).to.deep.equal(['2', length]);
  });

  it('leaves a page that the server refuses, without a loop', async () => {
    const getList = (resource, params, backend) =>
      params.pagination.page > 3
        ? Promise.reject(new HttpError('Invalid page', 404))
        : backend.getList(resource, params);
    const { length } = history;
    const { provider } = routed('per-page="10"', NAME, {
      dataProvider: stock(21, { getList }),
      at: '/items?page=99',
    });
    await firstCell('Item 1');
    expect(history.length).to.equal(length);
    await click('Go to next page');
    await firstCell('Item 11');
    expect(provider.callsTo('getList').map(({ params }) => params.pagination.page)).to.deep.equal([99, 1, 2]);
  });

  describe('stored parameters', () => {
    const seed = (value: string) => localStorage.setItem('strato:1::lists.items.params', value);

    it('shows an unknown filter and an unknown sort as removable', async () => {
      seed('{"sort":"gone","filter":{"ghost":"x"},"page":"NaN"}');
      const { provider } = routed();
      await click('Remove this filter: Ghost');
      await firstCell('Item 1');
      await click('Remove this filter: Sorted by');
      await until(() => lastList(provider).sort.field === 'id');
      expect(localStorage.getItem('strato:1::lists.items.params')).to.equal(null);
    });

    for (const value of ['{"filter":', '[1]', '{"filter":7,"sort":{},"perPage":-1}']) {
      it(`ignores ${value}`, async () => {
        seed(value);
        routed();
        await seeText('1-25 of 30');
      });
    }

    it('give way to the address', async () => {
      seed('{"filter":{"size":3}}');
      const { provider } = routed('', NAME, { at: '/items?page=2' });
      await firstCell('Item 26');
      expect(provider.callsTo('getList').map(({ params }) => params.filter)).to.deep.equal([{}]);
    });

    it('are neither read nor written with no-store and no-sync-location', async () => {
      seed('{"page":2}');
      routed('no-store no-sync-location', NAME + SIZE);
      await firstCell('Item 1');
      await click('Size');
      await until(() => rows()[1][0] === 'Item 11');
      expect([location.hash, localStorage.getItem('strato:1::lists.items.params')]).to.deep.equal([
        '#/items',
        '{"page":2}',
      ]);
    });
  });

  it("keeps embedded lists apart, and in the host's query only when asked", async () => {
    history.replaceState({ host: 1 }, '');
    const { href } = location;
    const { admin } = mount(
      `<strato-admin embedded><strato-list resource="items" per-page="2">${NAME}</strato-list>
        <strato-list resource="items" per-page="2" sync-location store-key="b">${NAME}</strato-list></strato-admin>`,
      { dataProvider: stock() },
    );
    const [first, second] = admin.children;
    await firstCell('Item 1', first);
    await click('Go to next page', first);
    await firstCell('Item 3', first);
    expect([location.href, rows(second)[0]]).to.deep.equal([href, ['Item 1']]);
    await click('Go to page 3', second);
    await firstCell('Item 5', second);
    expect([new URLSearchParams(location.search).get('b.page'), history.state]).to.deep.equal([
      '3',
      { host: 1 },
    ]);
    history.back();
    await firstCell('Item 1', second);
    expect(rows(first)[0]).to.deep.equal(['Item 3']);
  });

  it('adds pages at the end of an infinite list, and starts again for another sort', async () => {
    const { list } = embedded('infinite per-page="40"', NAME, { dataProvider: stock(90) });
    await seeText('1-40 of 90');
    await until(() => (scrollTo(0, 1e6), text(list).includes('1-90 of 90')));
    expect(rows().map(([name]) => name)).to.deep.equal(
      Array.from({ length: 90 }, (_, index) => `Item ${index + 1}`),
    );
    scrollTo(0, 0);
    await click('Name');
    await seeText('1-40 of 90');
  });

  describe('selection', () => {
    it('takes ranges with Shift, and is dropped by another filter', async () => {
      const { list } = embedded();
      const changes = recordEvents(list, 'strato-selection-change');
      await firstCell('Item 1');
      await click(ticks()[1]);
      await sendKeys({ down: 'Shift' });
      await click(ticks()[4]);
      await sendKeys({ up: 'Shift' });
      await seeText('4 items selected');
      expect(changes.at(-1).ids).to.deep.equal([2, 3, 4, 5]);
      expect((await button('Select all')).indeterminate).to.equal(true);
      (await control('Search')).focus();
      await type('Item 2');
      await press('Enter');
      await firstCell('Item 2');
      expect(ticks().filter((tick) => tick.checked)).to.deep.equal([]);
    });

    it('reaches every match on a server that caps its pages, and deletes them', async () => {
      const getList = (resource, { pagination: { page, perPage }, ...params }, backend) =>
        backend.getList(resource, { ...params, pagination: { page, perPage: Math.min(perPage, 25) } });
      const { provider } = embedded(`filter='{"kind_id":1}'`, NAME, {
        dataProvider: stock(120, { getList }),
        undoDelay: 1,
      });
      await click('Select all');
      await click('Select all matches');
      await seeText('60 items selected');
      await click('Delete');
      await until(async () => (await provider.backend.getList('items', {})).total === 60);
      expect((await provider.backend.getList('items', { filter: { kind_id: 1 } })).total).to.equal(0);
    });

    it('says when select-all-limit cut it short', async () => {
      embedded('select-all-limit="28"');
      await click('Select all');
      await click('Select all matches');
      await seeText('Only the first 28 were selected.');
    });

    it('does not pass to another user', async () => {
      const as = (id) => ({
        checkAuth: async () => {},
        checkError: async () => {},
        getIdentity: async () => ({ id }),
      });
      const { admin, list } = embedded('', NAME, { authProvider: as('a') });
      await click('Select this row');
      await seeText('1 item selected');
      admin.authProvider = as('b');
      await until(() => list.store.selection.size === 0);
      await firstCell('Item 1');
    });
  });

  describe('markup', () => {
    it('takes columns as they arrive, in order', async () => {
      const { list } = embedded();
      await firstCell('Item 1');
      await pause(50);
      list.insertAdjacentHTML('beforeend', SIZE);
      await until(() => headers().join() === 'Name,Size');
      list.insertAdjacentHTML('afterbegin', '<strato-field source="id"></strato-field>');
      await until(() => headers().join() === 'Id,Name,Size');
    });

    it('shows the fields that a "/>" swallowed, and says so', async () => {
      const warnings = recordConsole();
      embedded('', '<strato-field source="name"/><strato-field source="size"/><strato-field source="id"/>');
      await until(() => headers().join() === 'Name,Size,Id');
      expect(warnings.join()).to.include('</strato-field>');
    });

    it('shows loading until a late provider comes', async () => {
      const { admin } = embedded('', NAME, { dataProvider: undefined });
      await find('table[aria-busy=true]');
      admin.dataProvider = stock();
      await firstCell('Item 1');
    });

    it('loads another resource when the attribute changes', async () => {
      const { list } = embedded();
      await click('Select this row');
      list.setAttribute('resource', 'kinds');
      await firstCell('Odd');
      expect(list.store.selection.size).to.equal(0);
    });
  });
});
