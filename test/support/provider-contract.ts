// What every data provider must do. Any back end that can hold `contractData()` can be put through it.
import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';

/** Books 1 to 30: odd ones by author 1, even ones by author 2, each priced at 100 less its id. */
export const contractData = () => ({
  authors: [
    { id: 1, name: 'Jane Austen' },
    { id: 2, name: 'Herman Melville' },
  ],
  books: Array.from({ length: 30 }, (_, index) => ({
    id: index + 1,
    title: index === 6 ? 'Moby-Dick & Co. (1851)' : `Volume ${String(index + 1).padStart(2, '0')}`,
    author_id: (index % 2) + 1,
    price: 99 - index,
  })),
});

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const idsIn = ({ data }) => data.map(({ id }) => id);
const page = (number = 1, perPage = 50, more = {}) => ({
  pagination: { page: number, perPage },
  sort: { field: 'id', order: 'ASC' },
  filter: {},
  ...more,
});

/**
 * `open(contractData())` runs before each test, and gives a provider whose back end holds exactly that data.
 * The back end must sort by `id` and `price`, search `title`, and filter by `author_id`. Each comparison that
 * the provider declares is tried on `price`, and `contains` on `title`.
 */
export function providerContract(name: string, open: (data: ReturnType<typeof contractData>) => any) {
  describe(`the provider contract: ${name}`, () => {
    let provider;
    const book = async (id) => (await provider.getOne('books', { id })).data;
    const matching = async (filter) => idsIn(await provider.getList('books', page(1, 50, { filter })));
    const original = (id) => contractData().books[id - 1];
    beforeEach(async () => void (provider = await open(contractData())));

    it('gives each page, and the total', async () => {
      for (const [number, perPage, ids] of [
        [2, 25, range(26, 30)],
        [1, 25, range(1, 25)],
        [3, 4, range(9, 12)],
        [9, 25, []],
      ] as const) {
        const reply = await provider.getList('books', page(number, perPage));
        assert.deepEqual([idsIn(reply), reply.total], [ids, 30]);
      }
    });

    it('sorts in both directions', async () => {
      const first = async (order) =>
        idsIn(await provider.getList('books', page(1, 2, { sort: { field: 'price', order } })));
      assert.deepEqual(
        [await first('ASC'), await first('DESC')],
        [
          [30, 29],
          [1, 2],
        ],
      );
    });

    it('filters, and counts only the matches', async () => {
      const reply = await provider.getList('books', page(1, 3, { filter: { author_id: 2 } }));
      assert.deepEqual([idsIn(reply), reply.total], [[2, 4, 6], 15]);
    });

    it('searches for text as it was typed', async () => {
      assert.deepEqual(await matching({ q: 'dick & co' }), [7]);
    });

    it('understands each comparison that it declares', async () => {
      const cases = {
        ne: ['price', 99, range(2, 30)],
        gt: ['price', 98, [1]],
        gte: ['price', 98, [1, 2]],
        lt: ['price', 71, [30]],
        lte: ['price', 71, [29, 30]],
        contains: ['title', 'co. (18', [7]],
      };
      for (const [operator, suffix] of Object.entries(provider.filterOperators ?? {})) {
        const [field, value, ids] = cases[operator];
        assert.deepEqual(await matching({ [field + suffix]: value }), ids, operator);
      }
    });

    it('gets one record by an id of either type, and answers 404 for none', async () => {
      assert.deepEqual([await book(7), await book('7')], [original(7), original(7)]);
      await assert.rejects(book(999), { status: 404 });
    });

    it('gets exactly the records asked for that exist', async () => {
      const many = async (ids) => idsIn(await provider.getMany('books', { ids })).sort((a, b) => a - b);
      assert.deepEqual(await many([29, 2, 999]), [2, 29]);
      assert.deepEqual(await many(range(4, 30)), range(4, 30));
      assert.deepEqual(await many([]), []);
    });

    it("gets a page of a record's children", async () => {
      const reply = await provider.getManyReference('books', page(2, 3, { target: 'author_id', id: 1 }));
      assert.deepEqual([idsIn(reply), reply.total], [[7, 9, 11], 15]);
    });

    it('creates a record with a new id', async () => {
      const data = { title: 'Żółć "東京" <b>', author_id: 1, price: 5 };
      const { id } = (await provider.create('books', { data })).data;
      assert.ok(id > 30);
      assert.deepEqual(await book(id), { ...data, id });
    });

    it('updates, keeping the fields that it was not given', async () => {
      const previousData = original(1);
      const reply = await provider.update('books', {
        id: 1,
        data: { ...previousData, price: 1 },
        previousData,
      });
      await provider.update('books', { id: 2, data: { price: 1 } });
      await provider.updateMany('books', { ids: [3, 4], data: { price: 1 } });
      assert.deepEqual(reply.data, { ...previousData, price: 1 });
      for (const id of [1, 2, 3, 4]) assert.deepEqual(await book(id), { ...original(id), price: 1 });
      assert.deepEqual(await book(5), original(5));
    });

    it('deletes one or many, and says which', async () => {
      assert.equal((await provider.delete('books', { id: 1, previousData: original(1) })).data.id, 1);
      assert.deepEqual((await provider.deleteMany('books', { ids: [2, 3] })).data, [2, 3]);
      assert.deepEqual(await matching({}), range(4, 30));
    });

    it('reports a bulk write that partly fails by id', async () => {
      for (const method of ['updateMany', 'deleteMany']) {
        await assert.rejects(
          provider[method]('books', { ids: [1, 999, 3], data: { price: 1 } }),
          (error: any) => {
            assert.deepEqual(error.succeeded, [1, 3]);
            assert.deepEqual(
              error.failures.map(({ id, error }) => [id, error.status]),
              [[999, 404]],
            );
            return true;
          },
        );
      }
    });
  });
}
