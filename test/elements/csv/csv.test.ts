import { HttpError } from '../../../src/data/contract/errors.js';
import {
  all,
  button,
  click,
  control,
  deferred,
  expect,
  find,
  mockProvider,
  mount,
  pause,
  rows,
  seeText,
  until,
} from '../../support/admin.js';
import { choose, embedded, firstCell, NAME, routed, stock, ticks } from '../list/fixtures.js';
import { confirmImport, recordDownloads, upload } from './support.js';

const capped = (resource, { pagination: { page, perPage }, ...params }, backend) =>
  backend.getList(resource, { ...params, pagination: { page, perPage: Math.min(perPage, 100) } });

const KIND = '<strato-reference-field source="kind_id" reference="kinds"></strato-reference-field>';

describe('<strato-export-button>', () => {
  it('writes every match once, in order, from a server that caps its pages', async () => {
    const files = recordDownloads();
    embedded(`filter='{"kind_id":1}' order="DESC"`, NAME, { dataProvider: stock(5002, { getList: capped }) });
    await firstCell('Item 5001');
    await click('Export');
    const [header, ...lines] = (await until(() => files[0])).trimEnd().split('\r\n');
    expect(header).to.equal('\uFEFFid,name,size,kind_id,sold');
    expect(lines.map((line) => parseInt(line))).to.deep.equal(
      Array.from({ length: 2501 }, (_, index) => 5001 - 2 * index),
    );
  });

  it('shows progress, and can be cancelled', async () => {
    const files = recordDownloads();
    const gate = deferred();
    const getList = async (...call) => (
      call[1].pagination.page === 3 && (await gate.promise),
      capped(...call)
    );
    const { provider } = embedded('', NAME, { dataProvider: stock(1000, { getList }) });
    await click('Export');
    await seeText('200 read');
    await click('Cancel');
    gate.resolve();
    await pause(100);
    expect([files, all('dialog'), provider.callsTo('getList').length]).to.deep.equal([[], [], 4]);
  });

  describe('while it reads', () => {
    async function start() {
      const files = recordDownloads();
      const gate = deferred();
      const getList = async (...call) => (
        call[1].pagination.page === 3 && (await gate.promise),
        capped(...call)
      );
      const authProvider = { checkAuth() {}, checkError() {}, login() {}, logout() {} };
      const { admin } = routed('', NAME, { dataProvider: stock(400, { getList }), authProvider });
      await click('Export');
      await seeText('200 read');
      return { admin, files, gate };
    }

    it('goes on, in sight, when the user leaves the list', async () => {
      const { admin, files, gate } = await start();
      admin.navigate('/kinds');
      await firstCell('1');
      await seeText('200 read');
      gate.resolve();
      expect((await until(() => files[0])).trim().split('\n')).to.have.length(401);
    });

    it('stops when the user is signed out', async () => {
      const { admin, files, gate } = await start();
      await admin.logout();
      await control('Username');
      gate.resolve();
      await pause(100);
      expect([files, all('dialog'), all('.toast')]).to.deep.equal([[], [], []]);
    });
  });

  it('says so when the server keeps some back', async () => {
    recordDownloads();
    const getList = async (...call) =>
      call[1].pagination.page > 2 ? { data: [], total: 500 } : capped(...call);
    embedded('', NAME, { dataProvider: stock(500, { getList }) });
    await click('Export');
    await seeText('The file holds only 200 of the 500 records.');
  });

  it('writes the selection, with references by name', async () => {
    const files = recordDownloads();
    embedded(
      '',
      `${NAME}${KIND}<strato-export-button slot="bulk-actions" references="name" include="name, kind_id" delimiter=";" no-bom></strato-export-button>`,
    );
    await firstCell('Item 1');
    await click(ticks()[1]);
    await click('Export');
    expect(await until(() => files[0])).to.equal('name;Kind\r\nItem 2;Even\r\n');
  });

  it('hands the records to an exporter', async () => {
    const { list } = embedded();
    const exported = deferred();
    list.exporter = (records, { resource }) => exported.resolve([resource, records.length]);
    await click('Export');
    expect(await exported.promise).to.deep.equal(['items', 30]);
  });
});

describe('<strato-import-button>', () => {
  const shop = (overrides = {}, attributes = '') =>
    mount(
      `<strato-admin embedded><strato-resource name="items" no-list>
        <strato-field source="zip" label="Postal code" required></strato-field>
        <strato-field source="price" type="number" min="0"></strato-field>
        <strato-field source="sold" type="date"></strato-field>${KIND}
      </strato-resource><strato-import-button resource="items" ${attributes}></strato-import-button></strato-admin>`,
      {
        dataProvider: mockProvider(
          {
            items: [{ id: 1, zip: '10115', price: 1, note: 'kept' }],
            kinds: [
              { id: 1, name: 'Tea' },
              { id: 2, name: 'Twin' },
              { id: 3, name: 'Twin' },
            ],
          },
          overrides,
        ),
      },
    ).provider;
  const created = (provider) => provider.callsTo('create').map(({ params }) => params.data);
  const problems = async () => rows(await find('.problems'));

  it('types cells by their fields, and names the bad lines before it writes', async () => {
    const files = recordDownloads();
    const provider = shop();
    await upload('POSTAL CODE;Price;Kind\n01067;3,50;tea\n20095;=abc;1\n;-1;Twin\n');
    await seeText('1 to create, 0 to update, 0 unchanged, 2 rejected');
    expect(await problems()).to.deep.equal([
      ['3', 'Price', '=abc', 'Must be a number'],
      ['4', 'Kind', 'Twin', 'Several Kinds have this name. Use the id.'],
      ['4', 'POSTAL CODE', '', 'Required'],
      ['4', 'Price', '-1', 'Must be at least 0'],
    ]);
    expect(created(provider)).to.deep.equal([]);
    await confirmImport();
    await seeText('1 created');
    expect(created(provider)).to.deep.equal([{ zip: '01067', price: 3.5, kind_id: 1 }]);
    await click('Download rejected rows');
    expect((await until(() => files[0])).split('\r\n').slice(0, 2)).to.deep.equal([
      '\uFEFFPOSTAL CODE;Price;Kind;"Problem"',
      `20095;"'=abc";1;"Price: Must be a number"`,
    ]);
  });

  it('asks about an ambiguous date, and lets a column be mapped', async () => {
    const provider = shop();
    await upload('zip,when\n01067,03/04/2024');
    choose(await control('Field for when'), 'Sold');
    const question = await control('Line 2 has the date "03/04/2024". What comes first?');
    expect((await button('Import', await find('dialog'))).disabled).to.equal(true);
    choose(question, 'The day: 31/12/2024');
    await confirmImport();
    await seeText('1 created');
    expect(created(provider)).to.deep.equal([{ zip: '01067', sold: '2024-04-03' }]);
  });

  it('updates by id, keeps the other values, and reports what the server refuses', async () => {
    const provider = shop({ create: () => Promise.reject(new HttpError('Full', 409)) });
    await upload('id\tzip\tprice\n1\t10115\t2.5\n7\t20095\t1\n7\t20095\t2');
    await confirmImport();
    await seeText('0 created, 1 updated, 0 unchanged, 2 rejected');
    expect((await provider.backend.getOne('items', { id: 1 })).data).to.deep.equal({
      id: 1,
      zip: '10115',
      price: 2.5,
      note: 'kept',
    });
    expect((await problems()).map((row) => row[3])).to.deep.equal(['Full', 'Line 3 has the same value']);
  });

  it('keeps to its concurrency, and sends nothing more after Cancel', async () => {
    const gate = deferred();
    const provider = shop(
      { create: (resource, params, backend) => gate.promise.then(() => backend.create(resource, params)) },
      'concurrency="3"',
    );
    await upload(`zip\n${'a\n'.repeat(10)}`);
    await confirmImport();
    await seeText('0 of 10 sent');
    await click('Cancel');
    gate.resolve();
    await seeText('3 created, 0 updated, 0 unchanged, 7 rejected');
    expect(created(provider)).to.have.length(3);
  });

  it('tells the user to save a workbook as CSV', async () => {
    shop();
    await upload(new Uint8Array([0x50, 0x4b, 3, 4, 0, 0]));
    await seeText('Save it as .xlsx or CSV');
  });
});
