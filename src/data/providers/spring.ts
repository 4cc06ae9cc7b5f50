import type { DataProvider } from '../contract/types.js';
import { restOptions, restVariant, type RestOptions } from './rest.js';

const DEFAULTS: RestOptions = {
  firstPage: 0,
  // Spring Data REST takes both methods, but most controllers have no PATCH.
  updateMethod: 'PUT',
  supportMultiSort: true,
  parameters: { perPage: 'size', sortValue: '{field},{order}', filterMany: '{field}' },
};

/** For Spring Data: a `Page` or `Slice` from a controller, or the HAL of Spring Data REST. */
export const springProvider = (apiUrl: string, options?: RestOptions): DataProvider =>
  restVariant(apiUrl, restOptions(DEFAULTS, options), (rest) => ({
    readList(reply, query) {
      const page = rest.readList(reply, query);
      const { last } = reply.json as { last?: unknown };
      return typeof last === 'boolean' ? { ...page, next: page.next ?? !last } : page;
    },
  }));
