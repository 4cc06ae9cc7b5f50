import { html, LitElement } from 'lit';
import { HttpError } from '../../src/data/contract/errors.js';
import * as api from '../../src/index.js';
import { runBatch } from '../../src/state/writes/batch.js';
import { writerOf } from '../../src/state/writes/writer.js';
import {
  buttons,
  click,
  deferred,
  expect,
  library,
  mockProvider,
  mount,
  pause,
  rows,
  seeText,
  text,
  until,
} from '../support/admin.js';

class Probe extends LitElement {
  render() {
    return html``;
  }
}
customElements.define('test-probe', Probe);

/** Mounts an element with the controller that `create(host)` makes. */
function probe(create, properties = {}, attributes = '') {
  const mounted = mount(`<strato-admin embedded ${attributes}></strato-admin>`, properties);
  const host = new Probe();
  const controller = create(host);
  mounted.admin.append(host);
  return { ...mounted, host, controller };
}

const LIST = '<strato-list resource="books"><strato-field source="title"></strato-field></strato-list>';
const authProvider = (more = {}) => ({
  login: async () => {},
  logout: async () => {},
  checkAuth: async () => {},
  checkError: async () => {},
  ...more,
});

describe('query controllers', () => {
  it('run a select that has changed, without reading again', async () => {
    let select = ({ data }) => ({ data: data.title });
    const request = () => ({ method: 'getOne', resource: 'books', params: { id: 1 }, options: { select } });
    const { controller, host, provider } = probe((one) => new api.QueryController(one, request));
    await until(() => controller.data === 'Emma');
    select = ({ data }) => ({ data: data.price });
    host.requestUpdate();
    await until(() => controller.data === 9.5);
    expect(provider.calls.length).to.equal(1);
  });

  it('answer a static query after a refresh', async () => {
    const { admin } = mount('<strato-admin embedded></strato-admin>');
    const read = () => admin.query('getOne', 'books', { id: 1 }, { staleTime: 'static' });
    await read();
    await admin.refresh();
    expect((await read()).data.title).to.equal('Emma');
  });

  for (const [name, params, ids] of [
    ['GetList', { filter: { author_id: 1 } }, [1, 3]],
    ['GetOne', { id: 2 }, [2]],
    ['GetMany', { ids: [3, 2] }, [3, 2]],
    ['GetManyReference', { target: 'author_id', id: 2 }, [2]],
  ] as const) {
    it(`${name}Controller reads, and passes meta`, async () => {
      const request = { resource: 'books', params, options: { meta: { embed: 'x' } } };
      const { controller, provider } = probe((host) => new api[`${name}Controller`](host, () => request));
      expect([await until(() => controller.data)].flat().map(({ id }) => id)).to.deep.equal(ids);
      expect(provider.calls.map((call) => call.params.meta)).to.deep.equal([{ embed: 'x' }]);
    });
  }

  it('waits while disabled, then tells loading from refreshing, and runs select and the callbacks', async () => {
    let gate = deferred();
    const seen = [];
    const options = {
      enabled: false,
      select: ({ data }) => ({ data: data.count }),
      onSuccess: (data) => seen.push(data),
      onSettled: () => seen.push('settled'),
    };
    const { controller, host, admin } = probe(
      (host) =>
        new api.QueryController(host, () => ({
          method: 'stats',
          resource: 'books',
          options: { ...options },
        })),
      {
        dataProvider: mockProvider(library(), { stats: () => gate.promise }),
      },
    );
    const is = (expected) =>
      until(() =>
        expect([
          controller.isPending,
          controller.isLoading,
          controller.isFetching,
          controller.data,
        ]).to.deep.equal(expected),
      );
    await is([true, false, false, undefined]);
    options.enabled = true;
    host.requestUpdate();
    await is([true, true, true, undefined]);
    gate.resolve({ data: { count: 3 } });
    await is([false, false, false, 3]);
    gate = deferred();
    void admin.refresh();
    await is([false, false, true, 3]);
    gate.resolve({ data: { count: 4 } });
    await is([false, false, false, 4]);
    expect(seen).to.deep.equal([3, 'settled', 4, 'settled']);
  });

  for (const [status, tries] of [
    [404, 1],
    [503, 3],
  ]) {
    it(`asks ${tries} time(s) when the answer is ${status}`, async () => {
      const errors = [];
      const options = { retryDelay: 0, onError: (error) => errors.push(error.status) };
      const { controller, provider } = probe(
        (host) => new api.GetOneController(host, () => ({ resource: 'books', params: { id: 1 }, options })),
        {
          dataProvider: mockProvider(library(), {
            getOne: () => Promise.reject(new HttpError('No', status)),
          }),
        },
      );
      await until(() => controller.error);
      expect([provider.calls.length, errors]).to.deep.equal([tries, [status]]);
    });
  }

  it('polls, and aborts the request when its host leaves', async () => {
    let count = 0;
    const getOne = (resource, params, backend) =>
      ++count < 3 ? backend.getOne(resource, params) : new Promise(() => {});
    const dataProvider = Object.assign(mockProvider(library(), { getOne }), { supportAbortSignal: true });
    const request = { resource: 'books', params: { id: 1 }, options: { refetchInterval: 10 } };
    const { host } = probe((host) => new api.GetOneController(host, () => request), { dataProvider });
    const { params } = await until(() => dataProvider.calls[2]);
    host.remove();
    await until(() => params.signal.aborted);
  });

  it('takes related records from meta.prefetched', async () => {
    const getList = async (resource, params, backend) => ({
      ...(await backend.getList(resource, params)),
      meta: { prefetched: { authors: library().authors } },
    });
    const field = '<strato-reference-field source="author_id" reference="authors"></strato-reference-field>';
    const { provider } = mount(
      `<strato-admin embedded><strato-list resource="books">${field}</strato-list></strato-admin>`,
      {
        dataProvider: mockProvider(library(), { getList }),
      },
    );
    await seeText('Herman Melville');
    expect(provider.callsTo('getMany')).to.have.length(0);
  });
});

describe('admin.query', () => {
  it('serves a fresh reply from the cache, until a write', async () => {
    const { admin, provider } = mount('<strato-admin embedded></strato-admin>');
    const total = async () => (await admin.query('getList', 'books', {}, { staleTime: 60_000 })).total;
    expect([await total(), await total(), provider.calls.length]).to.deep.equal([3, 3, 1]);
    await admin.mutate('create', 'books', { data: {} });
    expect(await total()).to.equal(4);
  });

  it('asks again when a write overtakes it', async () => {
    let isFirst = true;
    const getList = (resource, params, backend) =>
      isFirst ? new Promise(() => (isFirst = false)) : backend.getList(resource, params);
    const { admin } = mount('<strato-admin embedded></strato-admin>', {
      dataProvider: mockProvider(library(), { getList }),
    });
    const reading = admin.query('getList', 'books', {});
    await admin.mutate('delete', 'books', { id: 1 });
    expect((await reading).total).to.equal(2);
  });
});

describe('mutation controllers', () => {
  it('lay their arguments over the request, and keep the state of the write', async () => {
    const { controller, host } = probe(
      (host) => new api.UpdateController(host, () => ({ resource: 'books', params: { id: 1 } })),
    );
    await host.updateComplete;
    const writing = controller.mutate({ data: { title: 'New' } });
    expect(controller.isPending).to.equal(true);
    await writing;
    expect([controller.isPending, controller.data.title, controller.error]).to.deep.equal([
      false,
      'New',
      undefined,
    ]);
    expect((await controller.mutate({ id: 99, data: {} })).error.status).to.equal(404);
    await seeText('There is no record "99"');
  });

  it('archive, list and restore', async () => {
    const create = (host) => ({
      archive: new api.SoftDeleteController(host, () => ({ resource: 'books' })),
      restore: new api.RestoreOneController(host),
      entries: new api.GetListDeletedController(host, () => ({})),
      list: new api.DeletedRecordsController(host, () => ({ resource: 'books' })),
    });
    const {
      controller: { archive, restore, entries, list },
    } = probe(create, {}, 'soft-delete="resource"');
    await until(() => entries.total === 0);
    await archive.mutate({ id: 2 });
    await until(() => entries.total === 1 && list.store.content.total === 1);
    await restore.mutate({ id: archive.data.id });
    await until(() => entries.total === 0 && list.store.content.total === 0);
  });

  it('call a custom method, after which everything is refreshed', async () => {
    const banUser = (id, _params, backend) => backend.delete('books', { id });
    const { admin } = mount(`<strato-admin embedded>${LIST}</strato-admin>`, {
      dataProvider: mockProvider(library(), { banUser }),
    });
    await until(() => rows().length === 3);
    await admin.mutate('banUser', 2);
    await until(() => rows().length === 2);
  });

  it('have side effects on the list around them', async () => {
    const { admin } = mount(`<strato-admin embedded>${LIST}</strato-admin>`);
    const host = Object.assign(new Probe(), { slot: 'actions' });
    const effects = new api.SideEffectsController(host);
    admin.firstElementChild.append(host);
    const ticked = (expected) =>
      until(() => expect(buttons('Select this row').map(({ checked }) => checked)).to.deep.equal(expected));
    await until(() => rows().length === 3);
    await click('Select all');
    effects.unselect([2]);
    await ticked([true, false, true]);
    effects.unselectAll();
    await ticked([false, false, false]);
    effects.notify('Approved');
    await seeText('Approved');
  });
});

describe('runBatch', () => {
  it('keeps to its concurrency, goes on after a failure, and refreshes once', async () => {
    let [active, most] = [0, 0];
    const create = async (resource, params, backend) => {
      most = Math.max(most, ++active);
      await pause();
      active--;
      return backend.create(resource, params);
    };
    const { admin, provider } = mount(`<strato-admin embedded>${LIST}</strato-admin>`, {
      dataProvider: mockProvider(library(), { create }),
    });
    await until(() => rows().length === 3);
    const failed = [];
    const operations = [4, 1, 5, 6, 7].map((id) => ({
      method: 'create',
      resource: 'books',
      params: { data: { id } },
    }));
    await runBatch(writerOf(admin.state), operations, {
      concurrency: 2,
      label: 'file',
      onResult: (index, result) => 'error' in result && failed.push(index),
    });
    await until(() => rows().length === 7);
    expect([most, failed, provider.callsTo('getList').length]).to.deep.equal([2, [1], 3]);
  });
});

describe('a change of user', () => {
  it("drops the first user's rows and late replies, and fetches nothing while signed out", async () => {
    const late = deferred();
    const errors = [];
    let answer = (resource, params, backend) => backend.getList(resource, params);
    const { admin, provider } = mount(`<strato-admin embedded>${LIST}</strato-admin>`, {
      dataProvider: mockProvider(library(), { getList: (...args: [any, any, any]) => answer(...args) }),
      authProvider: authProvider({ checkError: async (error) => void errors.push(error.status) }),
    });
    await seeText('Emma');
    answer = () => late.promise;
    void admin.refresh();
    await until(() => provider.calls.length === 2);
    await admin.logout();
    await until(() => !admin.state.queries.isSuspended);
    expect(provider.calls).to.have.length(2);

    answer = () => Promise.reject(new HttpError('Not yours', 403));
    await admin.login({});
    await seeText('Not yours');
    late.resolve({ data: library().books, total: 3 });
    await pause();
    expect([text().includes('Emma'), errors]).to.deep.equal([false, [403]]);
  });

  it('calls off a logout whose last write was refused, without a deadlock, and lets the next one through', async () => {
    const { admin } = mount(`<strato-admin embedded>${LIST}</strato-admin>`, {
      dataProvider: mockProvider(library(), { delete: () => Promise.reject(new HttpError('Expired', 401)) }),
      authProvider: authProvider({ checkError: () => admin.logout() }),
    });
    await seeText('Emma');
    expect((await admin.mutate('delete', 'books', { id: 1 }).catch((error) => error)).status).to.equal(401);
    await seeText('Book Emma: this change was not saved');
    await admin.logout();
    await until(() => !text().includes('Emma'));
  });
});
