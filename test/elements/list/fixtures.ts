import { all, mockProvider, mount, rows, until } from '../../support/admin.js';

export const items = (count: number) =>
  Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    name: `Item ${index + 1}`,
    size: index % 10,
    kind_id: (index % 2) + 1,
    sold: index % 3 === 0,
  }));

export const stock = (count = 30, overrides = {}) =>
  Object.assign(
    mockProvider(
      {
        items: items(count),
        kinds: [
          { id: 1, name: 'Odd' },
          { id: 2, name: 'Even' },
        ],
      },
      overrides,
    ),
    { filterOperators: { ne: '_ne', gte: '_gte', lte: '_lte', contains: '_like' } },
  );

export const NAME = '<strato-field source="name"></strato-field>';
export const SIZE = '<strato-field source="size" type="number"></strato-field>';

/** The `items` resource's own list. */
export const routed = (attributes = '', children = NAME, properties = {}) =>
  mount(
    `<strato-admin><strato-resource name="items"><strato-list ${attributes}>${children}</strato-list></strato-resource>
      <strato-resource name="kinds"></strato-resource></strato-admin>`,
    { at: '/items', dataProvider: stock(), ...properties },
  );

/** A list of `items` in a host page. */
export function embedded(attributes = '', children = NAME, properties = {}) {
  const mounted = mount(
    `<strato-admin embedded><strato-list resource="items" ${attributes}>${children}</strato-list></strato-admin>`,
    { dataProvider: stock(), ...properties },
  );
  return { ...mounted, list: mounted.admin.querySelector('strato-list') };
}

export const firstCell = (wanted: string, root?: Node) =>
  until(() => rows(root)[0]?.[0] === wanted, `a first row of "${wanted}"`);

export const ticks = (root?: Node) => all('tbody [type=checkbox]', root);

export const lastList = (provider, resource = 'items') =>
  provider.callsTo('getList').findLast((call) => call.resource === resource).params;

export function choose(select: HTMLSelectElement, label: string) {
  select.selectedIndex = [...select.options].findIndex((option) => option.text === label);
  if (select.selectedIndex < 0) throw new Error(`There is no option "${label}".`);
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
}
