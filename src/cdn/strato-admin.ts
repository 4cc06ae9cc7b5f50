import '../elements/detail/field.js';
import '../elements/relations/reference-field.js';
import '../elements/shell/admin.js';
import { autoload } from './autoload.js';

export * from '../api/index.js';
export * from './data.js';
export * from './i18n.js';

autoload(() => import('../elements/all.js'));
