export * from './list.js';
export * from './pagination.js';
export * from './table.js';
