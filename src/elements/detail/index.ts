export * from './field.js';
export * from './record.js';
export * from './show.js';
