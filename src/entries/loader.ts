/** The lean entry: it defines each element when the page first has one. */
import { discover } from './features.js';

export { discover };

if (typeof document !== 'undefined') discover(document);
