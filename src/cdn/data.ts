/** The CDN module's share of `strato-admin/data`. */
export { BulkError, HttpError } from '../data/errors.js';
export { jsonServerProvider } from '../data/providers/json-server.js';
export { simpleRestProvider } from '../data/providers/simple-rest.js';
