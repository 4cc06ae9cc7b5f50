export * from './deleted-records.js';
export * from './hard-delete-button.js';
export * from './restore-button.js';
export * from './soft-delete-button.js';
