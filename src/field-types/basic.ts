/** The types that a first list can need. */
import { boolean } from './boolean.js';
import { currency } from './currency.js';
import { date } from './date.js';
import { datetime } from './datetime.js';
import { email } from './email.js';
import { number } from './number.js';
import { reference } from './reference.js';
import { defineFieldType } from './registry.js';
import { select } from './select.js';
import { text } from './text.js';
import { textarea } from './textarea.js';
import { url } from './url.js';

const types = { boolean, currency, date, datetime, email, number, reference, select, text, textarea, url };

for (const [name, type] of Object.entries(types)) defineFieldType(name, type);
