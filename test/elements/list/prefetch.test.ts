import { sendMouse } from '@web/test-runner-commands';
import { HttpError } from '../../../src/data/index.js';
import '../../../src/index.js';
import {
  all,
  click,
  control,
  deferred,
  expect,
  onCleanup,
  pause,
  rows,
  seeText,
  until,
} from '../../support/admin.js';
import { firstCell, NAME, routed, stock } from './fixtures.js';

const KIND = '<strato-reference-field source="kind_id" reference="kinds"></strato-reference-field>';
const pages = (provider) => provider.callsTo('getList').map(({ params }) => params.pagination.page);
const ids = (provider) => provider.callsTo('getOne').map(({ params }) => params.id);

/** Longer than the admin waits before it reads ahead. */
const rest = () => pause(600);

async function pointAt(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  await sendMouse({ type: 'move', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
}

describe('prefetch', () => {
  beforeEach(() => sendMouse({ type: 'move', position: [0, 0] }));

  it('is off by default, and for a user who saves data', async () => {
    const { admin, provider } = routed('per-page="5"');
    await firstCell('Item 1');
    await pointAt(all('tbody tr')[1]);
    await rest();
    Object.defineProperty(navigator, 'connection', { value: { saveData: true }, configurable: true });
    onCleanup(() => delete (navigator as any).connection);
    admin.prefetch = true;
    await rest();
    await pointAt(all('tbody tr')[2]);
    await rest();
    expect([pages(provider), ids(provider)]).to.eql([[1], []]);
  });

  it('shows the next page and its references at once, reads it again, and stops at the last', async () => {
    const held = deferred();
    let isHeld = false;
    const hold = (method) => async (resource, params, backend) => {
      if (isHeld) await held.promise;
      return backend[method](resource, params);
    };
    const dataProvider = stock(4, { getList: hold('getList'), getMany: hold('getMany') });
    await dataProvider.backend.update('items', { id: 2, data: { kind_id: 1 } });
    routed('per-page="2"', NAME + KIND, { prefetch: true, dataProvider });
    await until(() => dataProvider.callsTo('getMany').length === 2);
    await dataProvider.backend.update('items', { id: 3, data: { name: 'Renamed' } });
    isHeld = true;
    await click('Go to next page');
    await firstCell('Item 3');
    expect(rows()[1]).to.eql(['Item 4', 'Even']);
    held.resolve();
    await firstCell('Renamed');
    await rest();
    expect(pages(dataProvider)).to.eql([1, 2, 2]);
  });

  it('reads a record once when the pointer or the focus rests on its row, and opens it at once', async () => {
    const getOne = (resource, params, backend) =>
      ids(dataProvider).length > 2 ? deferred().promise : backend.getOne(resource, params);
    const dataProvider = stock(3, { getOne });
    routed('', NAME, { prefetch: true, dataProvider });
    await firstCell('Item 1');
    await rest();
    await pointAt(all('tbody tr')[1]);
    await until(() => ids(dataProvider).length === 1);
    all('.row-link')[2].focus();
    await until(() => ids(dataProvider).length === 2);
    await pointAt(all('.row-link')[1]);
    await rest();
    expect(ids(dataProvider)).to.eql([2, 3]);
    await click(all('.row-link')[1]);
    expect((await control('Name')).value).to.equal('Item 2');
  });

  it('fails in silence and once, signing nobody out, and the view then meets the failure itself', async () => {
    const checked = [];
    const authProvider = {
      checkAuth: async () => {},
      checkError: async (error) => void checked.push(error.status),
    };
    const getList = (resource, params, backend) =>
      params.pagination.page > 1
        ? Promise.reject(new HttpError('Not yours', 403))
        : backend.getList(resource, params);
    const dataProvider = stock(4, { getList });
    routed('per-page="2"', NAME, { prefetch: true, dataProvider, authProvider });
    await until(() => pages(dataProvider).includes(2));
    await rest();
    expect([
      pages(dataProvider),
      checked,
      all('[role=alert]:not(:empty)')
        .map((one) => one.textContent.trim())
        .filter(Boolean),
    ]).to.eql([[1, 2], [], []]);
    await click('Go to next page');
    await until(() => checked.length);
  });

  it('does not show a page that it read before a write', async () => {
    const { admin, provider } = routed('per-page="2"', NAME, { prefetch: true, dataProvider: stock(4) });
    await until(() => pages(provider).includes(2));
    await admin.mutate('delete', 'items', { id: 1 }, { mutationMode: 'pessimistic' });
    await firstCell('Item 2');
    await until(() => pages(provider).filter((page) => page === 2).length === 2);
    await click('Go to next page');
    await seeText('3-3 of 3');
    expect(rows()).to.eql([['Item 4']]);
  });
});
