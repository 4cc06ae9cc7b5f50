/** The types that come with every field. */
import { boolean } from './boolean.js';
import { currency } from './currency.js';
import { email } from './email.js';
import { number } from './number.js';
import { reference } from './reference.js';
import { fieldTypes } from './registry.js';
import { select } from './select.js';
import { text } from './text.js';
import { textarea } from './textarea.js';
import { url } from './url.js';

fieldTypes.defineBuiltIn({
  boolean,
  currency,
  email,
  number,
  reference,
  select,
  text,
  textarea,
  url,
});
