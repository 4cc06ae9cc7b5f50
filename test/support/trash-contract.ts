// What both soft delete builders must do, on any back end.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { addSoftDeleteBasedOnResource, addSoftDeleteInPlace, HttpError } from '../../src/data/index.js';

export const BUILDERS = {
  resource: (base) => addSoftDeleteBasedOnResource(base),
  'in place': (base) => addSoftDeleteInPlace(base, { books: {}, authors: {} }),
};

export const shelf = () => ({
  authors: [{ id: 1, name: 'Jane Austen' }],
  books: Array.from({ length: 12 }, (_, id) => ({ id, title: `Volume ${id}`, author_id: 1 })),
  deleted_records: [],
});

export const page = (number = 1, perPage = 50, more = {}): any => ({
  pagination: { page: number, perPage },
  sort: { field: 'id', order: 'ASC' },
  filter: {},
  ...more,
});

const idsIn = ({ data }) => data.map(({ id }) => id);

/** `base` with its call number `fault.at` failing, before or after it has taken effect. */
function faulty(base, fault) {
  const methods = Object.keys(base).filter((key) => typeof base[key] === 'function');
  const call = (method) => async (resource, params) => {
    if (fault.calls++ !== fault.at) return base[method](resource, params);
    if (fault.after) await base[method](resource, params).catch(() => {});
    throw fault.error;
  };
  return { ...base, ...Object.fromEntries(methods.map((method) => [method, call(method)])) };
}

const FAULTS = [
  { after: false, error: new HttpError('Forbidden', 403) },
  { after: false, error: new Error('Broken') },
  { after: true, error: new TypeError('The reply was lost') },
];

/**
 * Fails each call that `run` makes, in turn. `count` gives `[live, trashed]` copies of each record concerned,
 * and a retry, from the same page or a new one, must end with `expected`.
 */
export async function survivesEachFault({ open, build, prepare, run, count, expected }) {
  let faults = 0;
  for (const [kind, reload] of FAULTS.flatMap(
    (kind) =>
      [
        [kind, false],
        [kind, true],
      ] as const,
  )) {
    for (let at = 0; ; at++) {
      const base = await open();
      const prepared = await prepare(build(base), base);
      const fault = { ...kind, at, calls: 0 };
      const provider = build(faulty(base, fault));
      const hasFailed = await run(provider, prepared).then(
        () => false,
        () => true,
      );
      if (fault.calls <= at) break;
      faults++;
      fault.at = -1;
      const where = `call ${at} failing with "${kind.error.message}"`;
      if (expected.some(Boolean)) {
        for (const [live, trashed] of await count(build(base)))
          assert.ok(live + trashed > 0, `Lost with ${where}`);
      }
      // A record that did get through is reported as no longer in the trash.
      if (hasFailed)
        await run(reload ? build(base) : provider, prepared).catch((error) =>
          assert.equal(error.status, 404),
        );
      for (const copies of await count(build(base))) assert.deepEqual(copies, expected, where);
    }
  }
  assert.ok(faults >= FAULTS.length * 4);
}

export const copiesOf =
  (...titles: string[]) =>
  async (provider) => {
    const [live, trashed] = [await provider.getList('books', page()), await provider.getListDeleted(page())];
    return titles.map((title) => [
      live.data.filter((book) => book.title === title).length,
      trashed.data.filter(({ data }) => data.title === title).length,
    ]);
  };

/** `open(tables)` gives a provider whose back end holds exactly those tables. `subject` is the id to restore. */
export function trashContract(name: string, open: (tables) => any, { withFaults = true, subject = 0 } = {}) {
  for (const [mode, build] of Object.entries(BUILDERS)) {
    describe(`soft delete (${mode}) on ${name}`, () => {
      it('archives, lists, restores and deletes for good', async () => {
        const provider = build(await open(shelf()));
        const { data: entry } = await provider.softDelete('books', {
          id: subject,
          authorId: 'editor',
          previousData: { id: subject },
        });
        const { id, deleted_at, ...rest } = entry;
        assert.deepEqual(rest, { resource: 'books', deleted_by: 'editor', data: shelf().books[subject] });
        assert.equal(new Date(deleted_at).toISOString(), deleted_at);
        assert.deepEqual((await provider.getOneDeleted({ id })).data, entry);
        assert.deepEqual((await provider.getListDeleted(page())).data, [entry]);
        await assert.rejects(provider.getOne('books', { id: subject }));

        await provider.restoreOne({ id });
        assert.deepEqual((await provider.getOne('books', { id: subject })).data, shelf().books[subject]);
        assert.equal((await provider.getListDeleted(page())).total, 0);

        await provider.hardDeleteMany({
          ids: idsIn(await provider.softDeleteMany('books', { ids: [1, 2] })),
        });
        assert.deepEqual(await copiesOf(`Volume ${subject}`, 'Volume 1', 'Volume 2')(provider), [
          [1, 0],
          [0, 0],
          [0, 0],
        ]);
      });

      it('gives full pages and right totals without the archived rows', async () => {
        const provider = build(await open(shelf()));
        await provider.getList('books', page());
        await provider.softDeleteMany('books', { ids: [1, 2, 6] });
        for (const [number, ids] of [
          [2, [7, 8, 9, 10]],
          [1, [0, 3, 4, 5]],
          [3, [11]],
        ] as const) {
          for (const method of ['getList', 'getManyReference']) {
            const reply = await provider[method]('books', page(number, 4, { target: 'author_id', id: 1 }));
            assert.deepEqual([idsIn(reply), reply.total], [ids, 9]);
          }
        }
      });

      it('keeps equal ids of two resources apart, and sorts, filters and pages across them', async () => {
        const provider = build(await open(shelf()));
        await provider.softDeleteMany('books', { ids: [1, 2] });
        const { data: author } = await provider.softDelete('authors', { id: 1 });
        const list = async (params) => {
          const { data, total } = await provider.getListDeleted(params);
          return [total, ...data.map(({ resource }) => resource)];
        };
        assert.deepEqual(await list(page(2, 2, { sort: { field: 'resource', order: 'DESC' } })), [
          3,
          'authors',
        ]);
        assert.deepEqual(await list(page(1, 5, { filter: { resource: 'books' } })), [2, 'books', 'books']);
        await provider.restoreOne({ id: author.id });
        assert.deepEqual(await list(page()), [2, 'books', 'books']);
      });

      const archive = async (provider, ids) => idsIn(await provider.softDeleteMany('books', { ids }));
      for (const [method, ids, expected] of [
        ['softDelete', [3], [0, 1]],
        ['softDeleteMany', [3, 4], [0, 1]],
        ['restoreOne', [3], [1, 0]],
        ['restoreMany', [3, 4], [1, 0]],
        ['hardDelete', [3], [0, 0]],
        ['hardDeleteMany', [3, 4], [0, 0]],
      ] as const) {
        if (!withFaults) break;
        const isArchiving = method.startsWith('soft');
        it(`${method} loses and duplicates nothing, whichever call fails`, () =>
          survivesEachFault({
            open: () => open(shelf()),
            build,
            expected,
            count: copiesOf(...ids.map((id) => `Volume ${id}`)),
            prepare: async (provider) => (isArchiving ? ids : archive(provider, ids)),
            run(provider, targets) {
              const params = method.endsWith('Many') ? { ids: targets } : { id: targets[0] };
              return isArchiving ? provider[method]('books', params) : provider[method](params);
            },
          }));
      }
    });
  }
}
