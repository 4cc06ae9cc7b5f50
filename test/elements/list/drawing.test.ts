// How often a table draws its cells, and what it shows while a page and its references are on their way.
import { all, click, deferred, expect, pause, rows, until } from '../../support/admin.js';
import { embedded, firstCell, NAME, stock, ticks } from './fixtures.js';

const kind = (attributes = '') =>
  `<strato-reference-field source="kind_id" reference="kinds" ${attributes}></strato-reference-field>`;

/** A provider whose `method` waits for `gate.promise`. */
function gated(method: string) {
  const gate = deferred();
  const dataProvider = stock(30, {
    [method]: (resource, params, backend) => gate.promise.then(() => backend[method](resource, params)),
  });
  return { gate, dataProvider };
}

/** A list whose first column notes the id of each record that it draws. */
function counting(properties = {}) {
  const drawn = [];
  const mounted = embedded('per-page="3"', NAME + kind(), properties);
  mounted.list.querySelector('strato-field').renderer = ({ id, name }) => (drawn.push(id), name);
  return { ...mounted, drawn };
}

describe('drawing a table', () => {
  it('draws each cell once when the references come at once', async () => {
    const { drawn, provider } = counting();
    await until(() => expect(rows()[0]).to.eql(['Item 1', 'Odd']));
    await click('Go to next page');
    await until(() => expect(rows()[0]).to.eql(['Item 4', 'Even']));
    await pause(50);
    expect(drawn).to.eql([1, 2, 3, 4, 5, 6]);
    expect(provider.callsTo('getMany').map(({ params }) => params.ids)).to.eql([[1, 2]]);
  });

  it('shows the rows without slow references, and then draws only the cells that wait for them', async () => {
    const { gate, dataProvider } = gated('getMany');
    const { drawn } = counting({ dataProvider });
    await until(() => expect(all('[part=row] .skeleton').length).to.equal(3));
    await click(ticks()[1]);
    gate.resolve();
    await until(() => expect(rows().map(([, name]) => name)).to.eql(['Odd', 'Even', 'Odd']));
    expect([drawn, ticks().map(({ checked }) => checked)]).to.eql([
      [1, 2, 3],
      [false, true, false],
    ]);
  });

  it('moves the link of a row to a reference that turns out to be its first text', async () => {
    const { gate, dataProvider } = gated('getMany');
    embedded('per-page="1" row-href="/items/{id}"', kind('link="none"') + NAME, { dataProvider });
    const links = () => all('.row-link').map((link) => link.textContent.trim());
    await until(() => expect(links()).to.eql(['Item 1']));
    gate.resolve();
    await until(() => expect([links(), rows()]).to.eql([['Odd'], [['Odd', 'Item 1']]]));
  });

  it('shows that it is busy while a slow page loads', async () => {
    const { gate, dataProvider } = gated('getList');
    embedded('per-page="3"', NAME, { dataProvider });
    await until(() => expect(all('table[aria-busy=true] .placeholder').length).to.equal(1));
    gate.resolve();
    await firstCell('Item 1');
    Object.assign(gate, deferred());
    await click('Go to next page');
    await until(() => expect(all('.stale table[aria-busy=true]').length).to.equal(1));
    expect(rows()[0]).to.eql(['Item 1']);
    gate.resolve();
    await firstCell('Item 4');
  });

  it('has a very wide table scroll from its first frame, with whole headers', async () => {
    const columns = Array.from(
      { length: 50 },
      (_, index) => `<strato-field source="size" label="Column${index}"></strato-field>`,
    );
    const { list } = embedded('per-page="3" no-stack', columns.join(''));
    const scroller = () =>
      list.shadowRoot.querySelector('strato-table')?.shadowRoot.querySelector('.scroller');
    while (!scroller()) await new Promise(requestAnimationFrame);
    expect(getComputedStyle(scroller()).overflowX).to.equal('auto');
    await firstCell('0');
    expect(all('th span').filter((label) => label.scrollWidth > label.clientWidth).length).to.equal(0);
  });

  it('reads no reference for a cell that does not show one', async () => {
    const columns = [kind('hidden-by-default'), kind(`label="Sold" show-when='{"name": "None"}'`)];
    const { provider } = embedded('', NAME + columns.join(''));
    await firstCell('Item 1');
    await pause(50);
    expect(provider.callsTo('getMany')).to.eql([]);
  });
});
