import { features } from './loading/features.js';

export * from './entries/loader.js';
export * from './entries/api/index.js';
export * from './data/index.js';
export * from './elements/index.js';
export * from './i18n/index.js';

// The write path is here already, and `admin.mutate` need not find that out when it is first called.
features.request('writes');
