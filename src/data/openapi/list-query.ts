/** Recognises a list's paging, sorting and search among its parameters. */
import { letters, Unmappable, type SchemaDocument } from './document.js';
import { bodyOf, type Operation, type Parameter } from './operations.js';
import { readSchema } from './schema.js';
import type { Surroundings } from './surroundings.js';

export interface ListQuery {
  /** At most one of `page`, `offset` and `cursor` is set. */
  page?: Parameter;
  offset?: Parameter;
  cursor?: Parameter;
  size?: Parameter;
  sort?: Parameter;
  /** Without it or `sortSeparator`, a minus before the field means descending. */
  direction?: { name: string; ASC: unknown; DESC: unknown };
  /** What stands between the field and `asc` or `desc`, where the sort parameter holds both. */
  sortSeparator?: string;
  search?: Parameter;
  /** A parameter without which only a part is listed, as in `findByStatus`, and all its values. */
  split?: { parameter: Parameter; values: unknown[] };
  /** The rest, which may be filters. */
  others: Parameter[];
  /** All that the list fills in by itself. */
  handled: Parameter[];
}

const isCount = ({ schema }: Parameter) => /^(integer|number|)$/.test(schema.type ?? '');

/** Some generators call every parameter a string. */
const mayBeCount = (one: Parameter) =>
  isCount(one) || (one.schema.type === 'string' && !one.schema.enum && !one.schema.format);

function directionOf({ name, schema }: Parameter): ListQuery['direction'] {
  const value = (word: RegExp) => schema.enum?.find((one) => word.test(String(one)));
  const [ASC, DESC] = [value(/^asc(ending)?$/i), value(/^desc(ending)?$/i)];
  if (ASC && DESC) return { name, ASC, DESC };
  if (schema.type === 'boolean' && /^(sort)?(desc|descending|reverse)$/.test(letters(name))) {
    return { name, ASC: false, DESC: true };
  }
  return undefined;
}

/** Those of the query, and the plain properties of a search that is posted. */
function parametersOf(document: SchemaDocument, operation: Operation): Parameter[] {
  const { properties = {} } =
    operation.method === 'post' && operation.node.requestBody ? bodyOf(document, operation).schema : {};
  const inBody = Object.entries(properties).flatMap(([name, value]): Parameter[] => {
    const schema = readSchema(document, value);
    return schema.type && schema.type !== 'object'
      ? [{ name, place: 'body', schema, required: false, isJoined: false }]
      : [];
  });
  return [...operation.parameters.filter(({ place }) => place === 'query'), ...inBody];
}

/** `isSpring` says that the reply is a page of Spring Data's. */
export function listQueryOf(
  document: SchemaDocument,
  operation: Operation,
  surroundings: Surroundings,
  isSpring: boolean,
): ListQuery {
  const all = parametersOf(document, operation).filter((one) => !surroundings.isGiven(one));
  const others = new Set(all);
  /** The first of these names that is there. */
  const take = (names: string, fits: (parameter: Parameter) => unknown = () => true) => {
    const [found] = names
      .split(' ')
      .flatMap((name) =>
        [...others].filter(
          (one) => letters(one.name).replace(/^(pagination|paging|filter)(?=.)/, '') === name && fits(one),
        ),
      );
    if (found) others.delete(found);
    return found;
  };
  const page = take('page pagenumber pagenum pageno pageindex currentpage', mayBeCount);
  const offset =
    take('offset skip pageoffset', mayBeCount) ??
    take('start startat startindex skipcount firstresult', isCount) ??
    ([...others].some(({ name }) => name === 'max') ? take('first', mayBeCount) : undefined);
  const cursor = take('cursor pagecursor pagetoken');
  const isPaged = page ?? offset ?? cursor;
  const size = take(
    `pagesize perpage itemsperpage limit pagelimit ${isPaged ? 'size take top count max maxresults maxresultcount' : ''}`,
    isPaged ? mayBeCount : isCount,
  );
  const sort = take(
    'ordering sort sortby orderby sortfield order',
    (one) => !directionOf(one) && !isCount(one),
  );
  const way =
    sort &&
    take(
      'order sortorder direction sortdirection sortdir orderdirection dir desc descending sortdesc reverse',
      (one) => directionOf(one) || (one.schema.type === 'string' && !one.schema.enum),
    );
  const search = take(
    'search q query fulltextsearch searchterm searchtext keyword keywords term',
    ({ schema }) => (schema.type ?? 'string') === 'string',
  );

  const valuesOf = ({ schema }: Parameter) => schema.enum ?? readSchema(document, schema.items).enum;
  const by = /find-?by-?(.+)$/i.exec(operation.path)?.[1];
  const parameter = [...others].find(
    (one) =>
      (by ? letters(one.name) === letters(by) : one.required && !isPaged) && (valuesOf(one)?.length ?? 0) > 1,
  );
  if ((by && !parameter) || search?.required)
    throw new Unmappable('it gives only the records that match what it is asked');
  const fansOut = parameter && (!isPaged || parameter.schema.type === 'array');
  for (const one of others) if (one.required && !(fansOut && one === parameter)) others.delete(one);

  const stated = /\w([,: ])\(?(asc|desc)\b/i.exec(
    `${sort?.description} ${sort?.schema.example} ${sort?.schema.default}`.replace(/ (asc|desc)/gi, '-'),
  )?.[1];
  const usual = isSpring ? ',' : page?.name.startsWith('pagination[') ? ':' : undefined;
  return {
    ...(page ? { page } : offset ? { offset } : { cursor }),
    size,
    sort,
    direction: way && (directionOf(way) ?? { name: way.name, ASC: 'asc', DESC: 'desc' }),
    sortSeparator: way ? undefined : (stated ?? usual),
    search,
    split: fansOut ? { parameter, values: valuesOf(parameter)! } : undefined,
    others: [...others],
    handled: [page, offset, cursor, size, sort, way, fansOut ? parameter : undefined].filter(
      (one) => one !== undefined,
    ),
  };
}
