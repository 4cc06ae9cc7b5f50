// What holds for every element: inheritance, {path}, show-when, access, templates and hints.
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
  mount,
  mountHtml,
  onCleanup,
  recordConsole,
  rows,
  seeText,
  text,
  until,
} from '../support/admin.js';
import { mountShop } from '../support/shop.js';

const USER = `user='{"id": 2, "role": "clerk"}'`;

describe('a field in a view', () => {
  it('takes what it does not state from the resource’s field', async () => {
    mountShop(`<strato-list per-page="1"><strato-field source="total"></strato-field><strato-field source="customer_id"></strato-field>
      <strato-field source="status" label="State"></strato-field><strato-field source="total" label="Bare" no-inherit></strato-field>
      <strato-field source="total" label="Euros" currency="EUR"></strato-field><strato-field source="customer_id" type="number" label="Key"></strato-field></strato-list>`);
    await until(() => expect(rows()).to.eql([['$10.00', 'Acme', 'Open', '10', '€10.00', '1']]));
    expect(headers()).to.eql(['Total', 'Buyer', 'State', 'Bare', 'Euros', 'Key']);
  });

  it('takes from the referenced resource inside a reference, and from nothing inside an array', async () => {
    const tables = { orders: [{ id: 1, total: 5, parts: [{ total: 3 }] }], lines: [{ id: 1, order_id: 1 }] };
    const lines = `<strato-resource name="lines"><strato-reference-field source="order_id" reference="orders"><strato-field source="total"></strato-field></strato-reference-field></strato-resource>`;
    const { admin } = mountShop(
      '<strato-show><strato-field source="parts" type="array"><strato-field source="total"></strato-field></strato-field></strato-show>',
      { at: '/lines', more: lines, tables },
    );
    await until(() => expect(rows()).to.eql([['$5.00']]));
    admin.navigate('/orders/1/show');
    await until(() => expect(rows()).to.eql([['3']]));
  });

  it('is one column when it is an array with children', async () => {
    const tables = { orders: [{ id: 1, parts: [{ total: 3 }] }] };
    mountShop(
      '<strato-list><strato-field source="parts" type="array"><strato-field source="total"></strato-field></strato-field></strato-list>',
      { tables },
    );
    await until(() => expect([headers(), rows()]).to.eql([['Parts'], [['1 item']]]));
  });

  for (const [form, input, isBlocked] of [
    ['', '', false],
    ['inherit', '', true],
    ['', 'inherit', true],
  ]) {
    it(`${isBlocked ? 'has' : 'lacks'} the rules with <strato-form ${form}> and <strato-input ${input}>`, async () => {
      const { provider } = mountShop(
        `<strato-edit mutation-mode="pessimistic"><strato-form ${form}><strato-input source="name" ${input}></strato-input><strato-input source="customer_id"></strato-input></strato-form></strato-edit>`,
        { at: '/orders/1' },
      );
      await until(async () => (await control('Buyer')).value === 'Acme');
      await fill('Name', 'Z');
      await click('Save');
      await (isBlocked ? seeText('at least 3') : until(() => provider.callsTo('update').length === 1));
    });
  }
});

describe('{path}', () => {
  it('is filled from the record and the identity, in the value’s own type, and is left if it names nothing', async () => {
    const { provider } = mountShop(
      `<strato-show><strato-list resource="lines" filter='{"order_id": "{id}", "by": ["{identity.id}"], "note": "No. {id}", "tags": "{red}"}'></strato-list></strato-show>`,
      { at: '/orders/1/show', attributes: USER },
    );
    const { params } = await until(() =>
      provider.callsTo('getList').find(({ resource }) => resource === 'lines'),
    );
    expect(params.filter).to.eql({ order_id: 1, by: [2], note: 'No. 1', tags: '{red}' });
  });

  it('is filled in a page’s filter, a menu’s address and a form’s defaults', async () => {
    const more = `<strato-menu><strato-menu-item label="Mine" to="/customers/{identity.id}"></strato-menu-item><strato-menu-item label="Never" to="/customers/{identity.team}"></strato-menu-item></strato-menu>
      <strato-page path="/by/:state"><strato-list plain resource="orders" filter='{"status": "{state}"}'></strato-list>
        <strato-form resource="lines" default-values='{"by": "{identity.id}"}'><strato-input source="name"></strato-input></strato-form></strato-page>`;
    const { provider } = mountShop('', { at: '/by/open', more, attributes: USER });
    await until(() => expect(rows().map(([name]) => name)).to.eql(['A']));
    expect([(await button('Mine')).hash, buttons('Never')]).to.eql(['#/customers/2', []]);
    await fill('Name', 'Washer');
    await click('Save');
    await until(() => expect(provider.callsTo('create')[0].params.data).to.eql({ by: 2, name: 'Washer' }));
  });
});

describe('show-when and access', () => {
  it('hide fields, buttons, sections and panels, whose content then fetches nothing', async () => {
    const { admin, provider } = mountShop(
      `<strato-show><strato-field source="name"></strato-field><strato-field source="total" show-when="paid"></strato-field>
        <strato-delete-button show-when='{"customer_id": "{identity.id}"}'></strato-delete-button>
        <strato-section label="Audit" access="audit"><strato-count resource="customers"></strato-count></strato-section>
        <strato-panel heading="Receipt" show-when="paid"><strato-count resource="lines"></strato-count></strato-panel></strato-show>`,
      {
        at: '/orders/1/show',
        attributes: `${USER} allow='[{"resource": "*", "action": ["list", "show", "delete"]}]'`,
      },
    );
    const shown = async () => text(await find('[part=fields]'));
    await until(async () => expect(await shown()).to.equal('Name A'));
    expect(provider.callsTo('getList')).to.eql([]);
    admin.navigate('/orders/2/show');
    await until(async () => expect(await shown()).to.equal('Name B Total $20.10 Delete Receipt 2'));
  });

  it('judge each row of a list, and the ticked rows for a bulk button', async () => {
    mountShop(`<strato-list per-page="2"><strato-field source="total" show-when="paid"></strato-field><strato-delete-button show-when="!paid"></strato-delete-button>
      <strato-update-button slot="bulk-actions" label="Ship" data='{"shipped": true}' show-when="paid"></strato-update-button></strato-list>`);
    await until(() =>
      expect(rows()).to.eql([
        ['', 'Delete'],
        ['$20.10', ''],
      ]),
    );
    await click(buttons('Select this row')[1]);
    await button('Ship');
    await click(buttons('Select this row')[0]);
    await until(() => !buttons('Ship').length);
  });

  it('know the user, on an input too', async () => {
    const input = (source, role) =>
      `<strato-input source="${source}" show-when='{"identity.role": "${role}"}'></strato-input>`;
    mountShop(`<strato-edit>${input('total', 'boss')}${input('name', 'clerk')}</strato-edit>`, {
      at: '/orders/1',
      attributes: USER,
    });
    await control('Name');
    expect(all('input').length).to.equal(1);
  });

  it('follow what is typed in a form', async () => {
    mountShop(
      `<strato-edit><strato-form><strato-input source="name"></strato-input><strato-panel heading="Odd" show-when='{"name": "x"}'></strato-panel></strato-form></strato-edit>`,
      { at: '/orders/1' },
    );
    await control('Name');
    expect(text()).not.to.include('Odd');
    await fill('Name', 'x');
    await seeText('Odd');
  });
});

describe('a template', () => {
  it('takes the page’s marked styles, and keeps its links inside the admin', async () => {
    mountHtml(
      '<style data-strato-templates>.loud { font-weight: 900 }</style><style>.loud { font-style: italic }</style>',
    );
    mountShop(
      '<strato-list per-page="1"><strato-field source="name"><template><a class="loud" href="/customers/{customer_id}">Buyer</a><a href="/files/{id}">File</a></template></strato-field></strato-list>',
    );
    const { fontWeight, fontStyle } = getComputedStyle(await button('Buyer'));
    expect([fontWeight, fontStyle, (await button('File')).getAttribute('href')]).to.eql([
      '900',
      'normal',
      '/files/1',
    ]);
    await click('Buyer');
    await until(() => location.hash === '#/customers/1');
  });

  it('does so in a page too', async () => {
    mountHtml('<style data-strato-templates>a { font-weight: 900 }</style>');
    mountShop('', {
      at: '/for/2',
      more: '<strato-page path="/for/:who"><template><a href="/customers/{who}">Buyer</a></template></strato-page>',
    });
    const link = await button('Buyer');
    await until(() => link.hash === '#/customers/2' && getComputedStyle(link).fontWeight === '900');
  });
});

describe('a misspelt name', () => {
  it('gets one console message with the nearest right one', async () => {
    const warnings = recordConsole();
    mountShop(`<strato-list perpage="5" data-x="1" x-data="{}" _ngcontent-a class="a" style="color: red"><strato-feild source="a"></strato-feild><strato-field source="total" type="curency"></strato-field>
      <strato-reference-field source="customer_id" reference="custmers"></strato-reference-field><strato-reference-field source="a" reference="warehouses"></strato-reference-field>
      <strato-edit-button lable="Open"></strato-edit-button></strato-list>`);
    await until(() => rows().length === 4);
    await until(() =>
      expect(warnings).to.have.members([
        '<strato-feild>: there is no such element. Did you mean <strato-field>?',
        '<strato-list>: the attribute "perpage" is unknown. Did you mean "per-page"?',
        '<strato-field>: the type "curency" is unknown. Did you mean "currency"?',
        '<strato-reference-field>: the resource "custmers" is unknown. Did you mean "customers"?',
        '<strato-edit-button>: the attribute "lable" is unknown. Did you mean "label"?',
      ]),
    );
  });
});

describe('someone else’s page', () => {
  it('may have a <base>, and the links still point at this page', async () => {
    const base = document.head.appendChild(
      Object.assign(document.createElement('base'), { href: '/static/' }),
    );
    onCleanup(() => base.remove());
    mountShop('');
    const { pathname, search, hash } = await button('A');
    expect([pathname, search, hash]).to.eql([location.pathname, location.search, '#/orders/1']);
    await click('A');
    expect(location.href).to.include(`${pathname}${search}#/orders/1`);
  });

  it('may give a heading as markup, and the preferences as a tree', async () => {
    const { admin } = mount(
      '<strato-admin embedded><strato-list resource="books"><em slot="heading">Stock</em></strato-list></strato-admin>',
    );
    await until(() => text(all('h2')[0]) === 'Stock');
    admin.preferences.set('old', 1);
    admin.preferences.set({ theme: 'dark', shelf: { size: 2 } });
    expect(admin.preferences.get()).to.eql({ theme: 'dark', shelf: { size: 2 } });
  });
});
