export * from './create.js';
export * from './edit.js';
export * from './form.js';
export * from './input.js';
