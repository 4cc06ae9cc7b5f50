import { writeWorkbook } from '../../../src/data/index.js';
import { click, control, expect, mockProvider, mount, seeText, until } from '../../support/admin.js';
import { choose } from '../list/fixtures.js';
import { confirmImport, recordDownloads, upload } from './support.js';

async function open(things: any[], fields = '') {
  const { provider } = mount(
    `<strato-admin embedded><strato-list resource="things">${fields}
      <strato-export-button slot="actions"></strato-export-button><strato-import-button slot="actions"></strato-import-button>
    </strato-list></strato-admin>`,
    {
      dataProvider: mockProvider({
        things,
        teams: [
          { id: 2, name: 'Sales' },
          { id: 3, name: 'Support' },
        ],
      }),
    },
  );
  await seeText('1-');
  /** Confirms, and gives the first record that was written. */
  return async (method: string) => {
    await seeText(`1 to ${method}`);
    await confirmImport();
    return (await until(() => provider.callsTo(method)[0])).params.data;
  };
}

const typed = (types) =>
  Object.entries(types)
    .map(([source, type]) => `<strato-field source="${source}" type="${type}"></strato-field>`)
    .join('');

const AWKWARD = {
  id: 1,
  on: 1,
  day: '2024-03-01T10:30:00Z',
  tags: [],
  photo: { src: 'data:,', title: 'Front' },
  qty: 'many',
  owner: { id: 2, name: 'Sales' },
  name: { en: 'Chair' },
};
const FIELDS = `${typed({ on: 'boolean', day: 'date', tags: 'tags', photo: 'image', qty: 'number' })}
  <strato-reference-field source="owner" reference="teams"></strato-reference-field><strato-field source="name" translatable="en, fr"></strato-field>`;

describe('an import', () => {
  for (const [name, fields] of Object.entries({ declared: FIELDS, guessed: '' })) {
    it(`of an export writes nothing, with ${name} fields`, async () => {
      const files = recordDownloads();
      await open([AWKWARD], fields);
      await click('Export');
      await upload(await until(() => files[0]));
      await seeText('0 to create, 0 to update, 1 unchanged, 0 rejected');
    });
  }

  it('changes a value within its stored form', async () => {
    const written = await open([AWKWARD], FIELDS);
    await upload('id,on,day,owner,name.fr,qty\n1,no,5 March 2024,Support,Chaise,many');
    expect(await written('update')).to.eql({
      ...AWKWARD,
      on: 0,
      day: '2024-03-05T10:30:00Z',
      owner: { id: 3, name: 'Support' },
      name: { en: 'Chair', fr: 'Chaise' },
    });
  });

  it('gives a new record the form of the others, and none of their content', async () => {
    const written = await open([AWKWARD], FIELDS);
    await upload('on,day,photo\nyes,2024-03-05,/a%20b.png');
    expect(await written('create')).to.eql({
      on: 1,
      day: '2024-03-05T00:00:00Z',
      photo: { src: '/a%20b.png', title: 'a b.png' },
    });
  });

  it('keeps the zeros in a text field whose records hold numbers', async () => {
    const written = await open(
      [{ id: 1, a: 5, b: 5, c: 5 }],
      `${typed({ a: 'text' })}<strato-field source="b"></strato-field><strato-field source="c"></strato-field>`,
    );
    await upload('a,b,c\n007,007,7');
    expect(await written('create')).to.eql({ a: '007', b: '007', c: 7 });
  });

  it('asks whether a first row that names no field is a record', async () => {
    await open([{ id: 1, name: 'a', qty: 1 }]);
    await upload('Bolt,5\nNut,6\nPin,7');
    choose(await control('Line 1 starts with "Bolt". What does it hold?'), 'The first record');
    await seeText('3 to create');
  });

  it('names both lines of a column whose dates follow two orders', async () => {
    await open([{ id: 1, day: '2024-01-01' }]);
    await upload('day\n25/03/2024\n03/26/2024');
    await seeText('2 day 25/03/2024 Line 3 has day and month in the other order');
  });

  it('reads a workbook', async () => {
    const written = await open([{ id: 1, zip: '1', day: '2024-01-01' }]);
    await upload(
      await writeWorkbook([
        ['Zip', 'Day'],
        ['01067', '2024-03-01'],
      ]),
    );
    expect(await written('create')).to.eql({ zip: '01067', day: '2024-03-01' });
  });
});
