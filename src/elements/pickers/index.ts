export * from './reference-array-input.js';
export * from './reference-input.js';
export * from './reference-many-input.js';
export * from './reference-many-to-many-input.js';
