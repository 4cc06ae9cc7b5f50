export * from './reference-field.js';
