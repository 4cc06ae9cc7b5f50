/** The messages that a first list does not need. A module that loads on demand and shows one imports this. */
import { data } from './data.js';
import { filter } from './filter.js';
import { form } from './form.js';
import { addEnglish } from './index.js';
import { pickers } from './pickers.js';
import { trash } from './trash.js';
import { unsaved } from './unsaved.js';
import { writes } from './writes.js';

addEnglish(data, filter, form, pickers, trash, unsaved, writes);

export { english } from './index.js';
