import type { HttpClient } from '../http/fetch-json.js';
import type { DataProvider } from '../contract/types.js';
import type { Dialect, HttpProviderOptions } from '../http/endpoint.js';
import { asOptions, httpEndpoint, pageWithHeader } from './http-provider.js';

/** For APIs that take JSON `sort`, `range` and `filter` parameters and give the total in `countHeader`. */
export function simpleRestProvider(
  apiUrl: string,
  options?: HttpProviderOptions | HttpClient,
  countHeader = 'Content-Range',
): DataProvider {
  const dialect: Dialect = {
    listsWhole: true,
    listRequest({ resource, filter, sorts: [sort], offset = 0, perPage }, { client: { json } }) {
      const range = perPage ? [offset, offset + perPage - 1] : undefined;
      const [wanted, order] = [range, sort && [sort.field, sort.order]].map(
        (one) => one && json.stringify(one),
      );
      return {
        query: { filter: json.stringify(filter), range: wanted, sort: order },
        headers:
          range && countHeader === 'Content-Range'
            ? { Range: `${encodeURI(resource)}=${range.join('-')}` }
            : undefined,
      };
    },
    metaQuery: ({ embed }) => ({ embed: embed && JSON.stringify(embed) }),
    readList: (reply) => pageWithHeader(reply, countHeader),
  };
  return httpEndpoint(apiUrl, dialect, {
    // The format leaves comparisons to the server, so it declares none.
    nullFilters: { isNull: { '{field}': null }, notNull: { '{field}_neq': null } },
    firstPage: 1,
    ...asOptions(options),
  }).provider;
}
