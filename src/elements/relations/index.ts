export * from './reference-array-field.js';
export * from './reference-field.js';
export * from './reference-many-field.js';
export * from './reference-many-to-many-field.js';
