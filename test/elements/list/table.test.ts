import { sendMouse } from '@web/test-runner-commands';
import { HttpError } from '../../../src/data/contract/errors.js';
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
  headers,
  mockProvider,
  nameOf,
  pause,
  press,
  rows,
  seeText,
  text,
  until,
} from '../../support/admin.js';
import { choose, embedded, firstCell, NAME, routed, SIZE, stock, ticks } from './fixtures.js';

afterEach(() => scrollTo(0, 0));

const countNodes = (node) =>
  [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].reduce(
    (sum, child) => sum + countNodes(child),
    1,
  );

const rowAt = (y: number) =>
  all('tbody tr').find(
    (row) => row.getBoundingClientRect().top <= y && row.getBoundingClientRect().bottom > y,
  );

describe('<strato-table>', () => {
  describe('drawing cells', () => {
    it('leaves them alone when a row is ticked', async () => {
      const { list } = embedded('per-page="3"');
      let calls = 0;
      list.querySelector('strato-field').renderer = ({ name }) => (calls++, `${name}!`);
      await firstCell('Item 1!');
      await until(() => !list.store.content.isFetching);
      calls = 0;
      await click(ticks()[1]);
      await seeText('1 item selected');
      expect(calls).to.equal(0);
    });

    it('shows a record that the provider has changed in place, after a refresh', async () => {
      const data = [{ id: 1, name: 'Before' }];
      const { admin } = embedded('', NAME, { dataProvider: { getList: async () => ({ data, total: 1 }) } });
      await firstCell('Before');
      data[0].name = 'After';
      await admin.refresh();
      await firstCell('After');
    });

    it('follows a referenced record after a tick', async () => {
      const { admin } = embedded(
        'per-page="3"',
        '<strato-reference-field source="kind_id" reference="kinds"></strato-reference-field>',
      );
      await firstCell('Odd');
      await click(ticks()[1]);
      await admin.mutate(
        'update',
        'kinds',
        { id: 1, data: { name: 'Uneven' } },
        { mutationMode: 'pessimistic' },
      );
      await firstCell('Uneven');
    });

    it('keeps Latin text in its own order in a right-to-left page, on the side of its column', async () => {
      const data = [{ id: 1, name: '12 Angry Men' }];
      const { admin } = embedded('no-select row-click="none"', NAME, {
        dataProvider: stock(0, { getList: async () => ({ data, total: 1 }) }),
      });
      admin.dir = 'rtl';
      await firstCell('12 Angry Men');
      const cell = await find('tbody td');
      const node = [...cell.childNodes].find((one) => one instanceof Text && one.data.includes('Men'));
      const boxAt = (offset) => {
        const range = new Range();
        range.setStart(node, offset);
        range.setEnd(node, offset + 1);
        return range.getBoundingClientRect();
      };
      expect(boxAt(0).left).to.be.below(boxAt(3).left);
      expect(cell.getBoundingClientRect().right - boxAt(11).right).to.be.within(0, 20);
    });
  });

  it('has no toolbar above it while the list has no tools', async () => {
    embedded('no-search no-filters no-saved-queries no-columns no-export');
    await firstCell('Item 1');
    expect(all('[part=toolbar]')).to.have.length(0);
    await click(ticks()[0]);
    await seeText('1 item selected');
  });

  describe('a large page', () => {
    it('keeps 100,000 rows under 5,000 nodes, with true row numbers and the focus', async () => {
      const { list } = embedded('per-page="100000"', NAME + SIZE.repeat(7), { dataProvider: stock(100_000) });
      await firstCell('Item 1');
      const table = await find('table');
      await until(() => table.offsetHeight === 100_001 * 37);
      expect(table.getAttribute('aria-rowcount')).to.equal('100001');
      const tick = ticks()[2];
      tick.focus();

      const top = table.getBoundingClientRect().top + scrollY;
      scrollTo(0, top + 37 * 50_001 - 290);
      const middle = await until(() => rowAt(300));
      expect([text(middle.cells[1]), middle.getAttribute('aria-rowindex')]).to.deep.equal([
        'Item 50001',
        '50002',
      ]);
      expect(countNodes(list)).to.be.below(5000);
      expect((await find('thead tr')).getBoundingClientRect().top).to.equal(0);

      scrollTo(0, 1e7);
      await seeText('Item 100000');
      expect(focused()).to.equal(tick);
      await press('ArrowDown');
      await press('Space');
      await until(() => list.store.selection.ids.join() === '4');
    });

    it('allows for an expanded row', async () => {
      embedded('per-page="1000"', `${NAME}<p slot="expand">Details</p>`, { dataProvider: stock(1000) });
      await click('Expand');
      await seeText('Details');
      const [table, panel] = [await find('table'), await find('.panel')];
      const height = 1001 * 37 + panel.offsetHeight;
      await until(() => table.offsetHeight === height);
      scrollTo(0, 1e6);
      await seeText('Item 1000');
      expect(table.offsetHeight).to.equal(height);
    });

    it('leaves no nodes behind as it is scrolled', async () => {
      embedded('per-page="1000"', NAME, { dataProvider: stock(1000) });
      await firstCell('Item 1');
      const body = await find('tbody');
      const countAt = async (top, name) => {
        scrollTo(0, top);
        await seeText(name);
        await pause(100);
        return body.childNodes.length;
      };
      const first = await countAt(10_000, 'Item 275');
      await countAt(20_000, 'Item 545');
      expect(await countAt(10_000, 'Item 275')).to.equal(first);
    });

    it('is drawn whole with no-window', async () => {
      embedded('per-page="150" no-window', NAME, { dataProvider: stock(150) });
      await firstCell('Item 1');
      expect(ticks()).to.have.length(150);
    });
  });

  it('draws cells from a renderer and from a template, with values as text', async () => {
    const record = { id: 1, name: '<img src=x>', link: 'javascript:alert(1)', code: 'a/b?' };
    const { list } = embedded(
      '',
      `<strato-field label="A"></strato-field><strato-field label="B"><template>
        <a href="{link}" title="{name}">{name}</a> <a href="/x/{code}" onfocus="{name}">go</a></template></strato-field>`,
      { dataProvider: mockProvider({ items: [record] }) },
    );
    list.firstElementChild.renderer = ({ name }) => `[${name}]`;
    await until(() => rows()[0]?.join() === '[<img src=x>],<img src=x> go');
    const [unsafe, safe] = all('a', await find('tbody'));
    expect([unsafe.getAttribute('href'), unsafe.title]).to.deep.equal([null, '<img src=x>']);
    expect([safe.getAttribute('href'), safe.getAttribute('onfocus')]).to.deep.equal([
      '/x/a%2Fb%3F',
      '{name}',
    ]);
  });

  it('copies buttons into each row, for its record', async () => {
    routed('', `${NAME}<strato-delete-button></strato-delete-button>`);
    await click(await until(() => buttons('Delete')[1]));
    await until(() => rows()[1][0] === 'Item 3');
    expect(location.hash).to.equal('#/items');
  });

  it('expands a row on a click with row-click="expand"', async () => {
    embedded(
      'row-click="expand"',
      `${NAME}<template slot="expand">Size {size} <strato-field source="id"></strato-field></template>`,
    );
    await firstCell('Item 1');
    await click(all('td[part=cell]')[2]);
    await until(async () => text(await find('.panel')) === 'Size 2 Id 3');
    await click(buttons('Expand')[2]);
    await until(() => !all('.panel').length);
  });

  it('stacks a row under its title in a narrow container, unless it fits', async () => {
    const { list } = embedded('', NAME + SIZE.repeat(6));
    list.style.width = '340px';
    await firstCell('Item 1');
    const boxes = () => all('td[part=cell]').map((cell) => cell.getBoundingClientRect());
    await until(() => boxes()[1].top >= boxes()[0].bottom);
    expect(Math.max(...boxes().map(({ right }) => right))).to.be.at.most(list.getBoundingClientRect().right);
    await click('Sort');
    await click('Size');
    await until(() => list.store.params.sort === 'size');
    list.innerHTML = NAME + SIZE;
    await until(() => headers().join() === 'Name,Size' && boxes()[1].top < boxes()[0].bottom);
  });

  it('hides, reorders and resizes columns, and remembers that and the density', async () => {
    const columns = `${NAME}${SIZE}<strato-field source="id" hidden-by-default></strato-field>`;
    const { admin } = embedded('', columns);
    await until(() => headers().join() === 'Name,Size');
    await click('Columns');
    await click(await control('Id'));
    await click(await control('Size'));
    await click('Move up: Id');
    await click('Move up: Id');
    choose(await control('Density'), 'Compact');
    await fill('Width of Name', '200');
    await press('Enter');
    await press('Escape');
    await until(() => expect([nameOf(focused()), all('th')[1].offsetWidth]).to.deep.equal(['Columns', 200]));
    const { x, y } = all('.resize')[1].getBoundingClientRect();
    await sendMouse({ type: 'move', position: [Math.round(x + 3), Math.round(y + 5)] });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: [Math.round(x + 3) - 50, Math.round(y + 5)] });
    await sendMouse({ type: 'up' });
    await until(() => all('th')[1].offsetWidth === 150);

    admin.remove();
    embedded('', columns);
    await firstCell('1');
    expect([headers(), all('th')[1].offsetWidth, all('tbody tr')[0].offsetHeight]).to.deep.equal([
      ['Id', 'Name'],
      150,
      29,
    ]);
    await click('Columns');
    await click('Reset');
    await until(() => headers().join() === 'Name,Size');
    await click('Columns');
    await until(() => !all('[role=dialog]').length);
  });

  describe('an editable cell', () => {
    const EDITABLE = `${NAME}<strato-field source="size" type="number" max="10" editable></strato-field>`;
    const open = async (index: number) => {
      (await until(() => buttons('Edit Size')[index])).focus();
      await press('Enter');
      await until(() => focused().name === 'size');
    };

    it('validates, saves and moves on by keyboard', async () => {
      const { provider } = routed('', EDITABLE, { undoDelay: 1 });
      await open(0);
      await fill('Size', '11');
      await press('Enter');
      await seeText('Must be 10 or less');
      await fill('Size', '7');
      await press('Enter');
      const [{ params }] = await until(
        () => provider.callsTo('update').length > 0 && provider.callsTo('update'),
      );
      expect([params.id, params.data.size, params.previousData.size]).to.deep.equal([1, 7, 0]);
      await press('ArrowDown');
      expect(focused()).to.equal(buttons('Edit Size')[1]);
    });

    it('is cancelled by Escape, saved by leaving, and undone by Undo', async () => {
      const { provider } = routed('', EDITABLE, { undoDelay: 60_000 });
      await open(0);
      await fill('Size', '5');
      await press('Escape');
      await open(1);
      await fill('Size', '6');
      await click(await control('Search'));
      await until(() => rows()[1][1] === '6');
      await click('Undo');
      await until(() => rows()[1][1] === '1');
      expect([rows()[0][1], provider.callsTo('update'), location.hash]).to.deep.equal(['0', [], '#/items']);
    });

    it('gives back a value that the server refuses', async () => {
      const update = () => Promise.reject(new HttpError('Locked', 423));
      routed('', EDITABLE, { undoDelay: 1, dataProvider: stock(3, { update }) });
      await open(0);
      await fill('Size', '5');
      await press('Enter');
      await until(async () => text(await find('.editor')).includes('Locked'));
      expect((await control('Size')).value).to.equal('5');
    });
  });
});

describe('<strato-cards>', () => {
  it('draws a card for each record, with its link and its checkbox', async () => {
    routed('per-page="2"', `<strato-cards>${NAME}${SIZE}</strato-cards>`);
    await until(
      () =>
        all('li[part=card]')
          .map((card) => text(card))
          .join() === 'Item 1 Size 0,Item 2 Size 1',
    );
    expect(all('table')).to.deep.equal([]);
    await click('Select this row');
    await seeText('1 item selected');
    expect((await button('Item 2')).getAttribute('href')).to.equal('#/items/2');
  });
});
