/** What the package exports, apart from the elements, `data` and `i18n`. */
export * from './core.js';
export * from './data.js';
export type { ForResource, ValidatorOf } from './for-resource.js';
export * from './form.js';
export * from './list.js';
