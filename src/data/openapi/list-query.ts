/** Recognises a list's paging, sorting and search among its query parameters. */
import { letters, Unmappable } from './document.js';
import type { Parameter } from './operations.js';

export interface ListQuery {
  /** At most one of `page`, `offset` and `cursor` is set. */
  page?: Parameter;
  offset?: Parameter;
  cursor?: Parameter;
  size?: Parameter;
  sort?: Parameter;
  /** Without it, a minus before the field means descending. */
  direction?: { name: string; ASC: unknown; DESC: unknown };
  search?: Parameter;
  /** The rest, which may be filters. */
  others: Parameter[];
}

const isCount = ({ schema }: Parameter) => /^(integer|number|)$/.test(schema.type ?? '');

function directionOf({ name, schema }: Parameter): ListQuery['direction'] {
  const value = (word: RegExp) => schema.enum?.find((one) => word.test(String(one)));
  const [ASC, DESC] = [value(/^asc(ending)?$/i), value(/^desc(ending)?$/i)];
  if (ASC && DESC) return { name, ASC, DESC };
  if (schema.type === 'boolean' && /^(sort)?(desc|descending|reverse)$/.test(letters(name))) {
    return { name, ASC: false, DESC: true };
  }
  return undefined;
}

export function listQueryOf(parameters: Parameter[]): ListQuery {
  const others = new Set(parameters);
  /** The first of these names that is there. */
  const take = (names: string, fits: (parameter: Parameter) => unknown = () => true) => {
    const [found] = names
      .split(' ')
      .flatMap((name) => [...others].filter((one) => letters(one.name) === name && fits(one)));
    if (found) others.delete(found);
    return found;
  };
  const page = take('page pagenumber pagenum pageno pageindex', isCount);
  const offset = take('offset skip pageoffset', isCount);
  const cursor = take('cursor pagecursor pagetoken');
  const isPaged = page ?? offset ?? cursor;
  const size = take(
    `pagesize perpage limit pagelimit ${isPaged ? 'size take top count maxresults' : ''}`,
    isCount,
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
  const search = take('search q query searchterm keyword keywords term');

  const needed = [...others].find(({ required, schema }) => required && schema.default === undefined);
  if (needed) throw new Unmappable(`it cannot be asked without the parameter "${needed.name}"`);
  return {
    ...(page ? { page } : offset ? { offset } : { cursor }),
    size,
    sort,
    direction: way && (directionOf(way) ?? { name: way.name, ASC: 'asc', DESC: 'desc' }),
    search,
    others: [...others],
  };
}
