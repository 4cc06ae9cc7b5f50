// Random interleavings of write, undo, failure, refetch and navigation, on the real cache and queue.
import { QueryObserver } from '@tanstack/query-core';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { BulkError } from '../../../src/data/contract/bulk.js';
import { HttpError } from '../../../src/data/contract/errors.js';
import { Gateway } from '../../../src/state/queries/gateway.js';
import { Queries } from '../../../src/state/queries/queries.js';
import { applyEffects } from '../../../src/state/writes/effects.js';
import { hasEnded } from '../../../src/state/writes/life-cycle.js';
import { PendingWrites } from '../../../src/state/writes/pending-writes.js';
import { WriteQueue } from '../../../src/state/writes/write-queue.js';

const UNDO_DELAY = 5000;
const IDS = [0, 1, 2];
const initialRows = () => IDS.map((id) => ({ id, a: 'first', b: 'first' }));
const settle = () => new Promise(setImmediate);

function refusal({ ids }) {
  const error = new HttpError('Refused', 422);
  return ids
    ? new BulkError(
        [],
        ids.map((id) => ({ id, error })),
      )
    : error;
}

/** A PUT back end on which each request is handled, and later answered, only when the test says so. */
function slowServer() {
  const server = { rows: initialRows(), steps: [], received: [], provider: {} as any };
  const handlers = {
    getList: () => ({ data: server.rows, total: server.rows.length }),
    getOne: ({ id }) => ({ data: server.rows.find((row) => row.id === id) }),
    update: ({ id, data }) => change([id], () => data, { data }),
    updateMany: ({ ids, data }) => change(ids, (row) => ({ ...row, ...data }), { data: ids }),
    delete: ({ id }) => change([id], () => [], {}),
  };
  function change(ids, next, reply) {
    server.rows = server.rows.flatMap((row) => (ids.includes(row.id) ? next(row) : row));
    return reply;
  }
  for (const [method, handle] of Object.entries(handlers)) {
    server.provider[method] = (_resource, params) =>
      new Promise((resolve, reject) => {
        const { serial, fails } = params.meta ?? {};
        if (serial !== undefined && method !== 'getOne') server.received.push(serial);
        server.steps.push(() => {
          const reply = fails && method !== 'getOne' ? undefined : structuredClone(handle(params));
          server.steps.push(() => (reply ? resolve(reply) : reject(refusal(params))));
        });
      });
  }
  return server;
}

const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      kind: fc.constant('write'),
      method: fc.constantFrom('update', 'update', 'update', 'update', 'updateMany', 'delete'),
      mode: fc.constantFrom('undoable', 'undoable', 'optimistic', 'pessimistic'),
      field: fc.constantFrom('a', 'b'),
      fails: fc.constantFrom(false, false, false, true),
      pick: fc.nat(9),
    }),
  },
  { weight: 5, arbitrary: fc.record({ kind: fc.constant('serve'), pick: fc.nat(9) }) },
  {
    weight: 4,
    arbitrary: fc.record({ kind: fc.constantFrom('undo', 'wait', 'refetch', 'navigate'), pick: fc.nat(9) }),
  },
);

/** The rows that these writes give, each changing only what its user meant to change. */
const rowsAfter = (writes) =>
  writes.reduce(
    (rows, { method, ids, field, value }) =>
      rows.flatMap((row) =>
        !ids.includes(row.id) ? row : method === 'delete' ? [] : { ...row, [field]: value },
      ),
    initialRows(),
  );

async function run(steps) {
  const server = slowServer();
  const gateway = new Gateway(async () => {});
  const queries = new Queries(gateway);
  const settings = new PendingWrites();
  const queue = new WriteQueue({ gateway, queries, writes: settings });
  gateway.use(server.provider);
  settings.undoDelay = UNDO_DELAY;
  const writes = [];

  let observer;
  const navigate = (view) => {
    observer?.destroy();
    observer = new QueryObserver(
      queries.client,
      queries.describe({ method: 'getList', resource: 'rows', params: { view } }),
    );
    observer.subscribe(() => {});
  };
  const screen = () => {
    const { data: reply } = observer.getCurrentResult();
    return reply && applyEffects(reply, queue.effects('rows')).data;
  };
  const isBusy = () => queue.pending.some(({ mode }) => mode === 'pessimistic');

  const actions = {
    write({ method, mode, field, fails, pick }) {
      const rows = screen();
      // A pessimistic write keeps its user waiting.
      if (!rows?.length || isBusy()) return;
      const row = rows[pick % rows.length];
      const [serial, value] = [writes.length, `value ${writes.length}`];
      const ids = method === 'updateMany' ? rows.map(({ id }) => id) : [row.id];
      const target =
        method === 'updateMany'
          ? { ids, data: { [field]: value } }
          : { id: row.id, previousData: row, data: { ...row, [field]: value } };
      const write = queue.add(
        [{ method, resource: 'rows', params: { ...target, meta: { serial, fails } } }],
        mode,
      );
      writes.push({ write, method, mode, ids, field, value, fails, serial });
    },
    undo({ pick }) {
      const waiting = writes.filter(({ write }) => write.state === 'accepted');
      const chosen = waiting[pick % waiting.length];
      if (chosen) chosen.isUndone = queue.undo(chosen.write);
    },
    serve: ({ pick }) => server.steps.splice(pick % server.steps.length, 1)[0]?.(),
    wait: ({ pick }) => mock.timers.tick((UNDO_DELAY * pick) / 8),
    refetch: () => void queries.refresh(),
    navigate: ({ pick }) => navigate(pick % 3),
  };
  const act = async (action) => {
    actions[action.kind](action);
    await settle();
    mock.timers.tick(1);
    await settle();
    // At no moment does the screen lack a write that stands, or show one that does not.
    const standing = writes.filter(({ write, mode, fails, isUndone }) =>
      hasEnded(write) ? !fails && !isUndone : mode !== 'pessimistic',
    );
    if (screen() && !isBusy()) assert.deepEqual(screen(), rowsAfter(standing));
  };

  navigate(0);
  for (const action of [{ kind: 'serve', pick: 0 }, { kind: 'serve', pick: 0 }, ...steps]) await act(action);
  await act({ kind: 'wait', pick: 9 });
  while (server.steps.length) await act({ kind: 'serve', pick: 0 });

  const sent = writes.filter(({ isUndone }) => !isUndone);
  assert.deepEqual(
    server.received,
    sent.map(({ serial }) => serial),
  );
  assert.deepEqual(server.rows, rowsAfter(sent.filter(({ fails }) => !fails)));
  assert.deepEqual([screen(), queue.pending], [server.rows, []]);
  observer.destroy();
  queries.client.clear();
}

test('in 1,000 interleavings no write is lost, reordered or sent twice, and the screen ends as the server', async () => {
  mock.timers.enable({ apis: ['setTimeout'] });
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 40 }), run), {
    seed: 1,
    numRuns: 1000,
  });
});
