/** Types that fit every row of a data file. */
import type { Values } from '../../data/contract/types.js';
import type { Tables } from '../../data/local/tables.js';
import { isPlainObject } from '../../data/values/paths.js';
import { Declaration, listOf, mapOf, objectOf, union, type Member } from './declaration.js';

/** An object with more keys than this, across its rows, has data for keys. */
const MAX_KEYS = 100;

function columnsOf(rows: Values[]): Map<string, unknown[]> {
  const columns = new Map<string, unknown[]>();
  for (const row of rows) {
    for (const [key, value] of Object.entries(row)) {
      if (!columns.has(key)) columns.set(key, []);
      columns.get(key)!.push(value);
    }
  }
  return columns;
}

const membersOf = (rows: Values[], columns = columnsOf(rows)): Member[] =>
  [...columns].map(([key, values]) => ({
    key,
    type: typeOf(values),
    isOptional: values.length < rows.length,
  }));

function objectType(objects: Values[]): string {
  const columns = columnsOf(objects);
  const isMap = columns.size > MAX_KEYS || [...columns.keys()].every((key) => /^\d/.test(key));
  return isMap ? mapOf(typeOf([...columns.values()].flat())) : objectOf(membersOf(objects, columns));
}

/** A field that is only ever null says nothing of what it will hold. */
function typeOf(values: unknown[]): string {
  const [lists, objects] = [values.filter(Array.isArray), values.filter(isPlainObject)];
  const types = [
    ...['string', 'number', 'boolean'].filter((type) => values.some((value) => typeof value === type)),
    ...(lists.length ? [listOf(typeOf(lists.flat()))] : []),
    ...(objects.length ? [objectType(objects)] : []),
  ];
  return union(types.length && values.includes(null) ? [...types, 'null'] : types);
}

export function declarationOfData(tables: Tables): Declaration {
  const declaration = new Declaration();
  declaration.addResources(Object.entries(tables), (rows) => (rows.length ? membersOf(rows) : undefined));
  return declaration;
}
