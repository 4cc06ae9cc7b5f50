import { HttpError } from '../../../src/index.js';
import {
  all,
  button,
  buttons,
  click,
  control,
  expect,
  fill,
  find,
  headers,
  press,
  rows,
  seeText,
  text,
  until,
} from '../../support/admin.js';
import { mountShop } from '../../support/shop.js';

const names = (wanted) =>
  until(() => expect(rows().map((row) => row.find((cell) => /^\D/.test(cell)))).to.eql(wanted));

describe('a nested resource', () => {
  const LINES = `<strato-resource name="lines" parent="orders" target="order_id"><strato-field source="name"></strato-field><strato-field source="order_id" type="number"></strato-field></strato-resource>`;

  it('lists and creates under its parent, whose id keeps its type', async () => {
    const { provider } = mountShop('', { at: '/orders/2/lines', more: LINES });
    await names(['Screw']);
    expect([headers(), provider.callsTo('getList')[0].params.filter]).to.eql([['Name'], { order_id: 2 }]);
    await until(() => text(all('strato-breadcrumb')[0]).endsWith(' B Lines'));
    expect(buttons('Lines')).to.eql([]);
    await click('Create');
    await fill('Name', 'Pin');
    await click('Save');
    await until(() => location.hash === '#/orders/2/lines/3');
    expect(provider.callsTo('create')[0].params.data).to.eql({ order_id: 2, name: 'Pin' });
  });

  it('is linked to under the parent that each record names', async () => {
    mountShop('', { at: '/lines', more: LINES });
    expect((await button('Nut')).hash).to.equal('#/orders/1/lines/1');
  });
});

describe('<strato-record-pager>', () => {
  it('walks the list as the user left it, across its pages', async () => {
    mountShop(
      `<strato-list per-page="2" filter='{"status": "paid"}'></strato-list><strato-edit><strato-record-pager slot="actions"></strato-record-pager></strato-edit>`,
      { at: '/orders?sort=name&order=DESC' },
    );
    await click('C');
    await seeText('2 of 3');
    await click('Next');
    await seeText('3 of 3');
    expect([location.hash, (await until(() => all('[aria-label=Next]')[0])).ariaDisabled]).to.eql([
      '#/orders/2',
      'true',
    ]);
    await click('Previous');
    await seeText('2 of 3');
  });
});

describe('<strato-tabs>', () => {
  it('keeps the tab in the address, fetches for a tab once it is opened, and leaves out a hidden one', async () => {
    const { provider } = mountShop(
      `<strato-show><strato-tabs><strato-tab label="Main"><strato-field source="total"></strato-field></strato-tab>
        <strato-tab label="Receipt" show-when="paid"></strato-tab>
        <strato-tab label="Lines" name="lines"><strato-reference-many-field reference="lines" target="order_id"></strato-reference-many-field></strato-tab></strato-tabs></strato-show>`,
      { at: '/orders/1/show' },
    );
    await seeText('$10.00');
    expect([all('[role=tab]').map((tab) => text(tab)), provider.callsTo('getManyReference')]).to.eql([
      ['Main', 'Lines'],
      [],
    ]);
    await click('Main');
    await press('ArrowRight');
    await seeText('Nut');
    expect([location.hash, text().includes('$10.00')]).to.eql(['#/orders/1/show?tab=lines', false]);
  });
});

describe('a one-to-one relation', () => {
  it('shows in a cell', async () => {
    mountShop(
      '<strato-list per-page="3"><strato-reference-one-field reference="lines" empty-text="None"></strato-reference-one-field></strato-list>',
    );
    await until(() => expect([headers(), rows()]).to.eql([['Line'], [['Nut'], ['Screw'], ['None']]]));
  });

  it('is edited, or created once, with its record', async () => {
    const { admin, provider } = mountShop(
      '<strato-edit mutation-mode="pessimistic"><strato-reference-one-input reference="lines"><strato-input source="name"></strato-input></strato-reference-one-input></strato-edit>',
      { at: '/orders/1' },
    );
    await until(async () => (await control('Name')).value === 'Nut');
    expect(buttons('Add')).to.eql([]);
    admin.navigate('/orders/3');
    await click('Add');
    await fill('Name', 'Pin');
    expect(buttons('Add')).to.eql([]);
    await click('Save');
    await until(() => expect(provider.callsTo('create')[0].params.data).to.eql({ name: 'Pin', order_id: 3 }));
  });
});

describe('<strato-action-button>', () => {
  const show = (content, overrides) =>
    mountShop(`<strato-show><strato-field source="status"></strato-field>${content}</strato-show>`, {
      at: '/orders/2/show',
      overrides,
    });

  it('asks, calls the provider’s method, and shows what that changed', async () => {
    const reopen = (resource, { id }, backend) => backend.update(resource, { id, data: { status: 'open' } });
    const { provider } = show(
      `<strato-action-button label="Reopen" method="reopen" data='{"sum": "{total}"}' confirm></strato-action-button>`,
      { reopen },
    );
    await click('Reopen');
    await click('Confirm');
    await seeText('Status Open');
    expect(provider.callsTo('reopen')[0].params).to.deep.include({ id: 2, data: { sum: 20.1 } });
    await seeText('Reopen: B');
  });

  it('keeps its form open, with the server’s error, until the call works', async () => {
    const callEndpoint = async (_, { data }) => {
      if (data.reason === 'no') throw new HttpError('Invalid', 422, { errors: { reason: 'Say more' } });
      return { data: {} };
    };
    const { provider } = show(
      '<strato-action-button label="Refund" url="/api/orders/{id}/refund"><strato-input source="reason" required></strato-input></strato-action-button>',
      { callEndpoint },
    );
    await click('Refund');
    await fill('Reason', 'no');
    await press('Enter');
    await seeText('Say more', await find('dialog'));
    await fill('Reason', 'broken');
    await press('Enter');
    await until(() => !all('dialog').length);
    expect(provider.callsTo('callEndpoint')[1].params).to.deep.include({
      url: '/api/orders/2/refund',
      method: 'POST',
      data: { reason: 'broken' },
    });
  });

  it('acts on each record of a selection, or on none', async () => {
    const overrides = { callEndpoint: async () => ({ data: {} }) };
    const { provider } = mountShop(
      `<strato-list><strato-action-button slot="bulk-actions" label="Ship" url="/ship/{name}"></strato-action-button>
      <strato-action-button slot="actions" label="Rebuild" url="/rebuild" http-method="put"></strato-action-button></strato-list>`,
      { overrides },
    );
    await click('Rebuild');
    await until(() => buttons('Select this row').length);
    for (const box of buttons('Select this row').slice(0, 2)) await click(box);
    await click('Ship');
    await until(() =>
      expect(provider.callsTo('callEndpoint').map(({ params }) => `${params.method} ${params.url}`)).to.eql([
        'PUT /rebuild',
        'POST /ship/A',
        'POST /ship/B',
      ]),
    );
  });
});
