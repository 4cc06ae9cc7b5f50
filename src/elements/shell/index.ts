export * from './admin.js';
export * from './menu.js';
export * from './resource.js';
