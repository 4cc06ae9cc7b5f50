/** Applies the `openapi` attribute: the resources, the sign-in, and the parameters that are left to the user. */
import type { Values } from '../contract/types.js';
import { absoluteUrl } from '../http/addresses.js';
import { readListReply } from '../http/envelopes.js';
import { forAdmin, type DescribingProvider } from '../providers/described.js';
import type { ApiParameter, Connection, OpenSource } from '../providers/source.js';
import type { Choice } from '../schema/field-definition.js';
import { SignIn } from '../sign-in/sign-in.js';
import { tabStore } from '../sign-in/tab-store.js';
import { addressOf } from './dialect.js';
import { fetchOpenApi, letters } from './document.js';
import type { Operation } from './operations.js';
import { readOpenApi, type OpenApiOptions } from './read.js';
import { signInMethodsOf } from './security.js';

type Reading = ReturnType<typeof readOpenApi>;

/** A tenant's values, from the operation that lists them. */
async function tenantsIn(
  { server, surroundings }: Reading,
  list: Operation,
  name: string,
): Promise<Choice[]> {
  const url = server.url.replace(/\/$/, '') + addressOf(surroundings, list, []);
  const reply = await server.client.request(url, { headers: surroundings.valuesFor(list).headers });
  const { data } = readListReply(reply, {
    resource: list.path.replace(/\/$/, ''),
    key: [],
    filter: {},
    sorts: [],
    params: {},
  });
  const wanted = [letters(name), /(name|slug|key|code)$/.exec(letters(name))?.[1], 'id', 'slug', 'name'];
  return data.map((row) => {
    if (typeof row !== 'object') return { id: String(row), name: String(row) };
    const id = String(
      row[wanted.flatMap((one) => Object.keys(row).filter((key) => letters(key) === one))[0]!],
    );
    return { id, name: String(row.displayName || row.name || id) };
  });
}

/** A provider that the page has set stays, and the document only describes. */
export async function connectOpenApi(source: OpenSource): Promise<Connection> {
  const { provider: own, apiParams } = source;
  const url = source.openapi!;
  if (own && 'getResources' in own)
    return { provider: own, resources: forAdmin(await (own as DescribingProvider).getResources(), source) };

  const given = {
    api: source.api ?? undefined,
    params: apiParams ?? undefined,
    ...source.apiOptions,
  } as OpenApiOptions;
  // The choice is the tab's own, so that another tab cannot change whose records a form is saved to.
  const store = tabStore<Values>(`api-params:${source.storeKey ?? ''} ${absoluteUrl(url).href}`);
  const chosen = store.get() ?? {};
  const reading = readOpenApi(await fetchOpenApi(url, given), url, given, chosen);
  const { document, operations, server, surroundings } = reading;
  const resources = forAdmin(reading.resources, source);
  if (!source.hasChildren() && !resources.some(({ views, parent }) => views.list && !parent)) {
    throw new Error(`${url} describes no list of records, so there is nothing to show.${document.reasons()}`);
  }
  if (own) return { provider: own, resources };

  server.options.authorizer = await SignIn.of(source, server.url, () =>
    signInMethodsOf(document, operations, server.url, given.auth),
  );
  const parameters = [...surroundings.open.values()].map(({ name, list, parameter }): ApiParameter => {
    const values = parameter?.schema.enum?.map((one) => ({ id: String(one), name: String(one) }));
    return {
      name,
      value: chosen[name] as string | undefined,
      choices: values ? async () => values : list && (() => tenantsIn(reading, list, name)),
      choose(value) {
        store.set({ ...store.get(), [name]: value });
        return source.reopen();
      },
    };
  });
  const values = {
    ...Object.fromEntries(parameters.map(({ name, value }) => [name, value])),
    ...given.params,
  };
  return {
    provider: reading.provider,
    resources,
    parameters,
    scope: Object.keys(values).length ? JSON.stringify(values) : undefined,
  };
}
