export * from './bulk-edit-button.js';
export * from './create-button.js';
export * from './custom-action-button.js';
export * from './delete-button.js';
export * from './edit-button.js';
export * from './list-button.js';
export * from './show-button.js';
export * from './update-button.js';
