import { errorStatus, HttpError } from '../contract/errors.js';
import type { Values } from '../contract/types.js';
import { absoluteUrl, encodeSegment } from '../http/addresses.js';
import { conditionsIn, withTieBreak, wordsIn, type Condition } from '../http/conditions.js';
import { fileIn } from '../http/files.js';
import { sendWrite } from '../http/send-write.js';
import { pocketBaseStream } from '../live/pocketbase-stream.js';
import { bearer, passwordMethod, postForToken, tokenMethod } from '../sign-in/method.js';
import { isPlainObject } from '../values/paths.js';
import { formatOf, once, type DescribingProvider } from './described.js';
import { dialectProvider, type DialectOptions, type FullDialect } from './dialect-provider.js';
import { fieldsIn, resourcesIn, type Collection } from './pocketbase-schema.js';
import { QUERY_LANGUAGE_TRAITS } from './traits.js';

export interface PocketBaseOptions extends DialectOptions {
  /** By resource, the fields that a search looks in. By default, all that hold text. */
  searchFields?: Record<string, string[]>;
  /** The collection whose users may sign in, besides administrators. `users` by default. */
  authCollection?: string;
}

const SIGNS = { eq: '=', ne: '!=', gt: '>', gte: '>=', lt: '<', lte: '<=', contains: '~' };

const apiOf = (url: string) => `${url.replace(/(\/api(\/collections)?)?\/?$/, '')}/api`;

/** A backslash escapes a quote and nothing else, so it cannot stand before one or at the end. */
function quote(value: unknown): string {
  if (typeof value !== 'string') return String(value);
  const mark = value.includes('"') && !value.includes("'") ? "'" : '"';
  if (value.endsWith('\\') || value.includes(`\\${mark}`))
    throw new HttpError(
      'PocketBase cannot look for text with a backslash at its end or before a quote.',
      400,
    );
  return mark + value.replaceAll(mark, `\\${mark}`) + mark;
}

const containing = (text: unknown) => quote(`%${String(text).replace(/[\\%_]/g, '\\$&')}%`);

function comparison({ field, operator, value }: Condition, holdsSeveral: boolean): string {
  if (!/^[\w.]+$/.test(field)) throw new HttpError(`"${field}" is not the name of a field.`, 400);
  const parts = [value].flat().map((one) => {
    if (operator === 'contains') return `${field} ~ ${containing(one)}`;
    // Several values are kept as a JSON list, in text.
    if (holdsSeveral && one !== null)
      return `${field} ${operator === 'ne' ? '!~' : '~'} ${containing(`"${one}"`)}`;
    // A date is kept as text with a space for the T, and compared as text.
    const isInstant = typeof one === 'string' && /^\d{4}-\d\d-\d\dT\d\d:/.test(one) && Date.parse(one);
    return `${field} ${SIGNS[operator]} ${quote(isInstant ? new Date(one).toISOString().replace('T', ' ') : one)}`;
  });
  return `(${parts.join(operator === 'ne' ? ' && ' : ' || ') || 'id = null'})`;
}

/** Each field's refusal is `{ code, message }`. */
const messagesIn = (value: unknown): unknown =>
  isPlainObject(value) && typeof value.message !== 'string'
    ? Object.fromEntries(Object.entries(value).map(([key, one]) => [key, messagesIn(one)]))
    : (value as Values | undefined)?.message;

/** For PocketBase, before 0.23 and since. */
export function pocketBaseProvider(
  url: string,
  { searchFields, authCollection: _, ...options }: PocketBaseOptions = {},
): DescribingProvider {
  let collections: Collection[] = [];
  const describe = once(async () => {
    const { json } = await api.client.request(api.url('collections', { perPage: 500 }), {});
    return resourcesIn((collections = (json as { items: Collection[] }).items));
  });
  const fieldsOf = (resource: string) => fieldsIn(collections.find(({ name }) => name === resource));
  const filesOf = (resource: string) =>
    fieldsOf(resource)
      .filter(({ type }) => type === 'file')
      .map(({ name }) => name);
  const records = (resource: string) => `collections/${resource}/records`;
  const each = (value: unknown, change: (one: unknown) => unknown) =>
    Array.isArray(value) ? value.map(change) : value && change(value);

  /** Only an administrator may read the schema. For others, a record shows which fields hold text. */
  async function textsOf(resource: string): Promise<string[]> {
    const known =
      searchFields?.[resource] ??
      fieldsOf(resource)
        .filter(({ type, hidden }) => /^(text|email|url|editor)$/.test(type) && !hidden)
        .map(({ name }) => name);
    if (known.length) return known.length > 1 ? known.filter((name) => name !== 'id') : known;
    const { json } = await api.client.request(api.url(records(resource), { perPage: 1, skipTotal: 1 }), {});
    const [row = {}] = (json as { items: Values[] }).items;
    const texts = Object.keys(row).filter(
      (name) =>
        typeof row[name] === 'string' &&
        !/^(id|collection(Id|Name)|created|updated)$/.test(name) &&
        !/^[a-z\d]{15}$/.test(row[name]),
    );
    return texts.length ? texts : ['id'];
  }

  /** A file is kept as its name. The admin needs its address. */
  function readRecord(
    { collectionId: _id, collectionName: _name, ...row }: Values,
    resource: string,
  ): Values {
    const linked = (title: unknown) => ({
      src: absoluteUrl(api.url(`files/${resource}/${row.id}/${title}`)).href,
      title,
    });
    for (const name of filesOf(resource)) if (name in row) row[name] = each(row[name], linked) || null;
    return row;
  }

  const dialect: FullDialect = {
    unknownFilters: 'refused',
    path: ({ resource }, _action, id) =>
      records(resource) + (id === undefined ? '' : `/${encodeSegment(id)}`),
    async listRequest(query) {
      const { resource, filter, page, perPage } = query;
      const holdsSeveral = (field: string) =>
        fieldsOf(resource).some(({ name, isMultiple }) => name === field && isMultiple);
      const texts = wordsIn(filter).length ? await textsOf(resource) : [];
      const parts = [
        ...conditionsIn(filter, api.options).map((condition) =>
          comparison(condition, holdsSeveral(condition.field)),
        ),
        ...wordsIn(filter).map(
          (word) => `(${texts.map((field) => `${field} ~ ${containing(word)}`).join(' || ')})`,
        ),
      ];
      const sort = withTieBreak(query).map(({ field, order }) => (order === 'DESC' ? '-' : '') + field);
      return { query: { filter: parts.join(' && ') || undefined, sort: sort.join(), page, perPage } };
    },
    metaQuery: ({ query }) => (query ?? {}) as Values,
    readList({ json }, { resource }) {
      const { items, totalItems } = (json ?? {}) as { items?: Values[]; totalItems?: number };
      return {
        data: items?.map((row) => readRecord(row, resource)) as Values[],
        total: totalItems! >= 0 ? totalItems : undefined,
      };
    },
    readRecord: (json, { resource }) => readRecord(json as Values, resource),
    writeRecord(data, { resource }) {
      const named = (one: unknown) => fileIn(one) ?? (isPlainObject(one) ? one.title : one);
      return {
        ...data,
        ...Object.fromEntries(
          filesOf(resource)
            .filter((name) => name in data)
            .map((name) => [name, each(data[name], named)]),
        ),
      };
    },
    /** Everything but the files travels as JSON, in one part of the form. */
    upload(api, subject, write, data) {
      const body = new FormData();
      const rest = Object.entries(data).flatMap(([name, value]) => {
        const files = [value].flat().flatMap((one) => fileIn(one) ?? []);
        for (const file of files) body.append(name, file);
        return !files.length
          ? [[name, value]]
          : Array.isArray(value)
            ? [[name, value.filter((one) => !fileIn(one))]]
            : [];
      });
      body.append('@jsonPayload', api.client.json.stringify(Object.fromEntries(rest)));
      return sendWrite(api, subject, { ...write, body });
    },
  };
  const readErrors = (body: unknown) => messagesIn((body as Values).data);
  const { provider, api } = dialectProvider(apiOf(url), dialect, {
    ...QUERY_LANGUAGE_TRAITS,
    maxPerPage: 500,
    files: 'multipart',
    readErrors,
    ...options,
  });
  return { ...provider, ...pocketBaseStream(api), getResources: describe };
}

export const pocketBaseFormat = /* @__PURE__ */ formatOf<PocketBaseOptions>(
  pocketBaseProvider,
  (url, { authCollection = 'users' }) => {
    const exchange = async (identity: string, password: string) => {
      let refusal: unknown;
      // Administrators moved from the second address to the first in 0.23.
      for (const path of ['collections/_superusers', 'admins', `collections/${authCollection}`]) {
        try {
          return bearer(
            (await postForToken(`${apiOf(url)}/${path}/auth-with-password`, { identity, password })).token,
          );
        } catch (error) {
          if (![400, 403, 404].includes(errorStatus(error)!)) throw error;
          if (errorStatus(error) === 400 || !refusal) refusal = error;
        }
      }
      throw refusal;
    };
    return [passwordMethod(exchange, { refusesVisitors: true }), tokenMethod()];
  },
);
