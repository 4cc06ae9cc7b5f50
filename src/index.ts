export * from './api/index.js';
export * from './data/index.js';
export * from './elements/index.js';
export * from './i18n/index.js';
