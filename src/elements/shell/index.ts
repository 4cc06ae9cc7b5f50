import './notifications.js';

export * from './admin.js';
export * from './api-params.js';
export * from './breadcrumb.js';
export * from './breadcrumb-item.js';
export * from './can-access.js';
export * from './locale-switcher.js';
export * from './login.js';
export * from './menu.js';
export * from './menu-item.js';
export * from './message.js';
export * from './page.js';
export * from './preference.js';
export * from './resource.js';
export * from './theme-toggle.js';
