import type { DataProvider } from '../contract/types.js';
import { restOptions, restVariant, type RestOptions } from './rest.js';

const DEFAULTS: RestOptions = {
  firstPage: 1,
  files: 'multipart',
  keySeparator: '_',
  envelope: { request: '{singular}' },
};

/** For Rails controllers that take `params.require(:book)`, and page with Kaminari, Pagy or not at all. */
export const railsProvider = (apiUrl: string, options?: RestOptions): DataProvider =>
  restVariant(apiUrl, restOptions(DEFAULTS, options));
