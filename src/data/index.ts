export type * from './types.js';
export type * from './field-definition.js';
export { BulkError, HttpError } from './errors.js';
export { fieldsToHtml, guessFields } from './guess-fields.js';
export { jsonServerProvider } from './providers/json-server.js';
export { simpleRestProvider } from './providers/simple-rest.js';
export { localProvider, type LocalOptions, type LocalProvider, type LocalSeed } from './providers/local.js';
