import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { deepEqual } from '../../../src/data/values/paths.js';
import { FormStore } from '../../../src/state/form/form-store.js';

test('through any edits and refetches, typed values stay, others follow the server, and dirty is exact', () => {
  const value = fc.integer({ min: 0, max: 2 });
  const step = fc.tuple(fc.constantFrom('type', 'refetch'), fc.constantFrom('a', 'b', 'c'), value);
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      let server = Object.freeze({ a: 0, b: 0, c: 0 });
      const shown = { ...server };
      const store = new FormStore();
      store.reset({ nested: server });
      for (const [action, key, next] of steps) {
        if (action === 'type') {
          store.set(`nested.${key}`, (shown[key] = next));
        } else {
          if (shown[key] === server[key]) shown[key] = next;
          server = Object.freeze({ ...server, [key]: next });
          store.rebase({ nested: server });
        }
        assert.deepEqual(store.data, { nested: shown });
        assert.equal(store.dirty, !deepEqual(shown, server));
      }
    }),
    { seed: 1 },
  );
});

test('loaded errors wait for an input that is not there yet', () => {
  const store = new FormStore();
  store.reset({ id: 1, title: 'a' });
  store.load({ title: 'b' }, [['title', { text: 'Taken' }]]);
  const shown = [];
  store.register({ path: 'title', options: {}, setError: (error) => shown.push(error) } as any);
  assert.deepEqual([shown, store.problems, store.dirty], [[{ text: 'Taken' }], [], true]);
});
