// The same screens written straight on the DOM, with no shell, cache, translation or validation.
import { createProvider, pageSizes, WIDE_COLUMNS } from './provider.js';

const provider = createProvider(pageSizes());
const root = document.querySelector('#root');
const number = new Intl.NumberFormat();
const dollars = new Intl.NumberFormat(undefined, { style: 'currency', currency: 'USD' });
const day = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });
const HEADERS = ['Id', 'Name', 'Sku', 'Price', 'Stock', 'Released', 'Active', 'Category'];

function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

const line = (tag, cells) => make('tr', {}, ...cells.map((cell) => make(tag, {}, cell)));

const table = (headers, rows) =>
  make(
    'table',
    {},
    make('thead', {}, line('th', headers)),
    make('tbody', {}, ...rows.map((cells) => line('td', cells))),
  );

async function showWide() {
  const { data } = await provider.getList('wide', {
    sort: { field: 'id' },
    pagination: { page: 1, perPage: 25 },
  });
  const tick = () => make('input', { type: 'checkbox' });
  const rows = data.map((row) => [tick(), ...WIDE_COLUMNS.map((name) => row[name])]);
  root.replaceChildren(table([tick(), ...WIDE_COLUMNS], rows));
}

async function showList(query) {
  const { page = 1, perPage = 25, sort = 'id' } = Object.fromEntries(new URLSearchParams(query));
  const go = (changes) =>
    (location.hash = `/products?${new URLSearchParams({ page, perPage, sort, ...changes })}`);
  const { data } = await provider.getList('products', {
    sort: { field: sort },
    pagination: { page, perPage },
  });
  const ids = [...new Set(data.map((row) => row.category_id))];
  const names = new Map(
    (await provider.getMany('categories', { ids })).data.map(({ id, name }) => [id, name]),
  );

  const status = make('p', {}, '\u00a0');
  const count = () =>
    (status.textContent = `${boxes.filter(({ checked }) => checked).length} items selected`);
  const boxes = data.map(() => make('input', { type: 'checkbox', onchange: count }));
  const tickAll = ({ target }) => {
    for (const box of boxes) box.checked = target.checked;
    count();
  };
  const headers = [
    make('input', { type: 'checkbox', onchange: tickAll }),
    ...HEADERS.map((label) =>
      make('button', { onclick: () => go({ sort: label.toLowerCase(), page: 1 }) }, label),
    ),
  ];
  const rows = data.map((row, index) => [
    boxes[index],
    number.format(row.id),
    make('a', { href: `#/products/${row.id}` }, row.name),
    row.sku,
    dollars.format(row.price),
    number.format(row.stock),
    day.format(new Date(row.released)),
    row.active ? 'Yes' : 'No',
    make('a', { href: `#/categories/${row.category_id}` }, names.get(row.category_id)),
  ]);
  root.replaceChildren(
    status,
    table(headers, rows),
    make('button', { ariaLabel: 'Go to next page', onclick: () => go({ page: Number(page) + 1 }) }, 'Next'),
  );
}

async function showForm(resource, id) {
  const { id: _, ...values } = (await provider.getOne(resource, { id })).data;
  const oninput = ({ target }) => (values[target.name] = target.value);
  const inputs = Object.entries(values).map(([name, value]) =>
    make('p', {}, make('label', {}, name, make('input', { name, value }))),
  );
  root.replaceChildren(make('form', { oninput }, ...inputs, make('button', {}, 'Save')));
}

function route() {
  const [path, query] = location.hash.split('?');
  const [, resource, id] = path.split('/');
  return id ? showForm(resource, id) : resource === 'wide' ? showWide() : showList(query);
}

addEventListener('hashchange', route);
route();
