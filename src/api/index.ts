/** What both the package and the CDN module export, apart from `data` and `i18n`. */
export * from './core.js';
export * from './data.js';
export * from './form.js';
export * from './list.js';
