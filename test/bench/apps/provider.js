// The one data provider of every contender. It answers from memory, after `latency` milliseconds if that is set.

const WORDS = ['Oak', 'Steel', 'Linen', 'Copper', 'Glass', 'Wool', 'Slate', 'Maple', 'Clay', 'Brass', 'Cork'];
const THINGS = ['lamp', 'chair', 'shelf', 'kettle', 'rug', 'desk', 'vase'];
const pad = (number) => String(number).padStart(2, '0');

export const times = (length, make) => Array.from({ length }, (_, index) => make(index + 1));

export const category = (id) => ({ id, name: `Category ${id}` });

export const product = (id) => ({
  id,
  name: `${WORDS[id % 11]} ${THINGS[id % 7]} ${(id * 7919) % 100_003}`,
  sku: `SKU-${id}`,
  price: ((id * 37) % 50_000) / 100,
  stock: (id * 13) % 2000,
  released: `${2000 + (id % 25)}-${pad(1 + (id % 12))}-${pad(2 + (id % 27))}`,
  active: id % 3 > 0,
  category_id: 1 + (id % 50),
});

export const sheet = (inputs) => ({
  id: 1,
  ...Object.fromEntries(times(inputs, (number) => [`field${number}`, `Value ${number}`])),
});

export const WIDE_COLUMNS = times(50, (number) => `column${number}`);

export const wideRow = (id) => ({
  id,
  ...Object.fromEntries(WIDE_COLUMNS.map((name, place) => [name, `${WORDS[(id + place) % 11]} ${id}`])),
});

const delayed = (provider, latency) =>
  Object.fromEntries(
    Object.entries(provider).map(([name, method]) => [
      name,
      (...args) => new Promise((resolve) => setTimeout(resolve, latency)).then(() => method(...args)),
    ]),
  );

export function createProvider({ products = 0, inputs = 0, wide = 0, latency }) {
  const tables = {
    products: times(products, product),
    categories: times(50, category),
    sheets: [sheet(inputs)],
    wide: times(wide, wideRow),
  };
  const provider = {
    async getList(resource, { sort: { field, order }, pagination: { page, perPage } }) {
      const sign = order === 'DESC' ? -1 : 1;
      const rows = tables[resource].toSorted((a, b) =>
        a[field] < b[field] ? -sign : a[field] > b[field] ? sign : 0,
      );
      return { data: rows.slice((page - 1) * perPage, page * perPage), total: rows.length };
    },
    getOne: async (resource, { id }) => ({ data: tables[resource][id - 1] }),
    getMany: async (resource, { ids }) => ({ data: ids.flatMap((id) => tables[resource][id - 1] ?? []) }),
    async create(resource, { data }) {
      const record = { ...data, id: tables[resource].length + 1 };
      tables[resource].push(record);
      return { data: record };
    },
  };
  return latency ? delayed(provider, latency) : provider;
}

/** The sizes that the page's address asks for, as in `?products=10000`. */
export const pageSizes = () =>
  Object.fromEntries([...new URLSearchParams(location.search)].map(([name, size]) => [name, Number(size)]));
