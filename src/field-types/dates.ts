/** The two types that need the reader of dates, which load together. */
import { date } from './date.js';
import { datetime } from './datetime.js';
import { fieldTypes } from './registry.js';

fieldTypes.defineBuiltIn({ date, datetime });
