/** Defines the toolbar's menus, which load when the first of them is opened. */
// They hold inputs. Asking for every element keeps those in one chunk.
import '../all.js';
import './columns-menu.js';
import './filter-menu.js';
import './saved-queries.js';
