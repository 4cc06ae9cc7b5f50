/** Defines every element. */
import '../i18n/english/rest.js';

export * from './actions/index.js';
export * from './detail/index.js';
export * from './form/index.js';
export * from './list/index.js';
export * from './pickers/index.js';
export * from './relations/index.js';
export * from './shell/index.js';
export * from './trash/index.js';
