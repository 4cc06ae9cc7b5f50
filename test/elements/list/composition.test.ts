import { sendKeys } from '@web/test-runner-commands';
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
  nameOf,
  onCleanup,
  press,
  recordConsole,
  seeText,
  text,
  until,
} from '../../support/admin.js';
import { mountShop } from '../../support/shop.js';

const NAME = '<strato-field source="name"></strato-field>';
const list = (content, attributes = '', options = {}) =>
  mountShop(`<strato-list ${attributes}>${NAME}${content}</strato-list>`, options);
const hasRows = (wanted) =>
  until(() =>
    expect(
      all('tbody tr')
        .map((row) => text(all('[part=cell]', row)[0]))
        .join(''),
    ).to.equal(wanted),
  );
const hasNames = (selector, wanted) => until(() => expect(all(selector).map(nameOf)).to.eql(wanted));

describe('a filter as tabs', () => {
  const TABS = '<strato-filter source="status" layout="tabs" counts></strato-filter>';

  it('counts under the rest of the filter, and moves by arrow keys', async () => {
    list(TABS, '', { at: '/orders?filter={"customer_id":1}' });
    await hasNames('[role=tab]', ['All 3', 'Open 1', 'Paid 2']);
    await click('Open 1');
    await hasRows('A');
    await press('ArrowRight');
    await hasRows('CD');
    await hasNames('[aria-selected=true]', ['Paid 2']);
    await press('Home');
    await hasRows('ACD');
  });

  it('shows that the address asks for something that is no tab', async () => {
    list(TABS, '', { at: '/orders?filter={"status_ne":"open"}', traits: { filterOperators: { ne: '_ne' } } });
    await hasNames('[aria-selected=true]', ['Custom']);
    await click('All 4');
    await hasRows('ABCD');
  });
});

describe('a filter as facets', () => {
  const facet = (source, more = '') =>
    `<strato-filter source="${source}" layout="facets" counts ${more}></strato-filter>`;
  const open = async (content, options?) => {
    list(content, '', options);
    const facets = await find('strato-facets');
    await until(() => facets.shadowRoot?.querySelector('button'));
    for (const fold of all('[aria-expanded=false]', facets)) await click(fold);
  };

  it('offers ranges, records, choices with a filter, and the values in use', async () => {
    await open(
      facet('at', 'ranges="today, yesterday, earlier"') +
        facet('customer_id') +
        facet('total', `choices='[{"id": 1, "name": "Large", "filter": {"total_gte": 20}}]'`) +
        facet('paid'),
    );
    await hasNames('[aria-pressed]', [
      'Today 2',
      'Yesterday 1',
      'Earlier 1',
      'Acme 3',
      'Bolt & Co 1',
      'Large 3',
      '0 1',
      '1 3',
    ]);
    await click('Today 2');
    await click('Large 1');
    await hasRows('B');
    await hasNames('[aria-pressed=true]', ['Today 1', 'Large 1']);
    await click('Earlier 1');
    await hasRows('D');
    await click('Earlier 1');
    await hasRows('BCD');
  });

  it('offers no range that the provider cannot serve', async () => {
    const warnings = recordConsole();
    await open(facet('at', 'ranges="today, soon"'), { traits: { filterOperators: {} } });
    await until(() => expect(warnings.join()).to.include('filterOperators').and.include('"soon" is unknown'));
    expect(all('[aria-pressed]')).to.eql([]);
  });
});

describe('sorting', () => {
  const TOTAL = '<strato-field source="total"></strato-field>';
  const shiftClick = async (name) => {
    await sendKeys({ down: 'Shift' });
    await click(name).finally(() => sendKeys({ up: 'Shift' }));
  };

  it('takes further columns with Shift where the provider can, and keeps them in the address', async () => {
    const { provider } = list(TOTAL, '', { traits: { supportMultiSort: true } });
    const last = () => provider.callsTo('getList').at(-1).params;
    await click('Total');
    await until(() => last().sort.field === 'total');
    await shiftClick('Name');
    await shiftClick('Name');
    await until(() =>
      expect(last().sorts).to.eql([
        { field: 'total', order: 'ASC' },
        { field: 'name', order: 'DESC' },
      ]),
    );
    expect([last().sort.field, location.hash.includes('thenBy=-name')]).to.eql(['total', true]);
    await click('Total');
    await until(
      () => last().sort.order === 'DESC' && !('sorts' in last()) && !location.hash.includes('thenBy'),
    );
  });

  it('takes one column where it cannot', async () => {
    const { provider } = list(TOTAL, '', { at: '/orders?sort=total&thenBy=-name' });
    await hasRows('ABCD');
    expect([provider.callsTo('getList')[0].params.sorts, all('[aria-sort]').length]).to.eql([undefined, 1]);
  });

  it('has a button for cards, whose Escape stays ours', async () => {
    mountShop(
      '<strato-list><strato-sort-button fields="name, total"></strato-sort-button><strato-cards></strato-cards></strato-list>',
    );
    const keys = [];
    const listener = ({ key }) => keys.push(key);
    document.addEventListener('keydown', listener);
    onCleanup(() => document.removeEventListener('keydown', listener));
    await click('Sort');
    await until(() => nameOf(focused()) === 'Name');
    await press('Escape');
    await until(() => !buttons('Total').length && nameOf(focused()) === 'Sort');
    expect(keys).to.eql([]);
    await click('Sort');
    await click('Name');
    await click('Sort: Name');
    await click('Name');
    await until(() => expect(all('.row-link').map((link) => text(link))).to.eql([...'DCBA']));
  });
});

describe('a list', () => {
  it('sums a column over every match, not over the page', async () => {
    list('<strato-field source="total" summary="sum"></strato-field>', 'per-page="2"');
    await until(async () => text(await find('tfoot')) === 'Total $90.20');
    (await find('strato-list')).store.setFilter({ status: 'open' });
    await until(async () => text(await find('tfoot')) === 'Total $10.00');
  });

  it('gives a row the first tone whose condition it meets', async () => {
    list('', `row-tone='{"danger": {"total_gte": 30}, "success": "paid"}'`);
    const tones = () => all('[part=row]').map(({ className }) => /danger|success/.exec(className)?.[0]);
    await until(() => expect(tones()).to.eql([undefined, 'success', 'success', 'danger']));
  });

  it('is only rows when it is plain, and still shows that there are more', async () => {
    list('', 'plain per-page="3"');
    await hasRows('ABC');
    await button('Go to next page');
    expect(all('input', await find('strato-list'))).to.eql([]);
  });

  it('describes each row’s controls by its record, and moves the focus on after a delete', async () => {
    list('<strato-delete-button></strato-delete-button>');
    await until(() => buttons('Delete').length === 4);
    for (const name of ['Delete', 'Select this row'])
      expect(buttons(name).map((one) => one.getAttribute('aria-description'))).to.eql([...'ABCD']);
    for (const [index, next] of [
      [1, 'C'],
      [2, 'C'],
    ]) {
      buttons('Delete')[index].focus();
      await press('Enter');
      await until(() => focused().matches('a') && text(focused()) === next);
    }
  });

  it('drops from the selection a row that no longer matches', async () => {
    const { admin } = list('', '', { at: '/orders?filter={"status":"paid"}' });
    await hasRows('BCD');
    await click('Select all');
    await admin.mutate('update', 'orders', { id: 3, data: { status: 'open' } });
    await hasRows('BD');
    expect((await find('strato-list')).store.selection.ids).to.eql([2, 4]);
  });
});

describe('a bulk edit', () => {
  it('writes the inputs that were changed or ticked, and no other', async () => {
    const inputs = ['name', 'total', 'customer_id']
      .map((source) => `<strato-input source="${source}" inherit></strato-input>`)
      .join('');
    const { provider } = list(
      `<strato-bulk-edit-button slot="bulk-actions">${inputs}</strato-bulk-edit-button>`,
      'mutation-mode="optimistic"',
    );
    await hasRows('ABCD');
    for (const box of buttons('Select this row').slice(0, 2)) await click(box);
    await click('Edit');
    await seeText('Edit 2 records');
    await fill('Total', '5');
    await click('Change Buyer');
    await click('Save');
    await until(() =>
      expect(provider.callsTo('updateMany')[0].params).to.deep.include({
        ids: [1, 2],
        data: { total: 5, customer_id: null },
      }),
    );
    await until(() => !all('dialog').length);
  });
});

describe('a bulk edit of a nested value', () => {
  it('keeps its siblings, even where the list’s rows lack them', async () => {
    const tables = {
      orders: [1, 2].map((id) => ({ id, name: 'AB'[id - 1], to: { city: 'Ghent', street: `No. ${id}` } })),
    };
    const getList = async (resource, params, backend) => ({
      total: 2,
      data: (await backend.getList(resource, params)).data.map(({ id, name }) => ({ id, name })),
    });
    const { provider } = list(
      '<strato-bulk-edit-button slot="bulk-actions"><strato-input source="to.city" label="City"></strato-input></strato-bulk-edit-button>',
      'mutation-mode="pessimistic"',
      { tables, overrides: { getList } },
    );
    await hasRows('AB');
    await click('Select all');
    await click('Edit');
    await fill('City', 'Lyon');
    await click('Save');
    await until(() => !all('dialog').length);
    const { data } = await provider.backend.getMany('orders', { ids: [1, 2] });
    expect(data.map(({ to }) => to)).to.eql([1, 2].map((id) => ({ city: 'Lyon', street: `No. ${id}` })));
  });
});

describe('a drawer', () => {
  const EDIT =
    '<strato-edit><strato-form warn-when-unsaved><strato-input source="name"></strato-input></strato-form></strato-edit>';
  const open = (at = '/orders?sort=name&order=DESC') =>
    mountShop(`<strato-list row-click="drawer">${NAME}</strato-list>${EDIT}`, { at });

  it('has an address, edits with the resource’s view, and leaves the list as it was', async () => {
    open();
    await click('B');
    await until(async () => (await control('Name')).value === 'B');
    expect(location.hash).to.equal('#/orders?sort=name&order=DESC&record=2');
    await fill('Name', 'Bee');
    await click('Save');
    await hasRows('DCBeeA');
    expect(location.hash).to.equal('#/orders?sort=name&order=DESC');
  });

  it('opens from its address, asks before it drops typing, and closes with Escape', async () => {
    const [ask, answers] = [window.confirm, [false, true]];
    window.confirm = () => answers.shift();
    onCleanup(() => (window.confirm = ask));
    open('/orders?record=3');
    await until(async () => (await control('Name')).value === 'C');
    await fill('Name', 'Sea');
    await press('Escape');
    expect([answers, (await control('Name')).value]).to.eql([[true], 'Sea']);
    await press('Escape');
    await until(() => !all('[role=dialog]').length);
  });
});
