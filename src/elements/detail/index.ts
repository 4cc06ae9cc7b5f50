export * from './field.js';
export * from './record.js';
export * from './record-pager.js';
export * from './section.js';
export * from './show.js';
export * from './tab.js';
export * from './tabs.js';
