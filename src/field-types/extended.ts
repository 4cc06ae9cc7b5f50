/** The less common types, which load together. */
import { array } from './array.js';
import './badge.js';
import { boolean } from './boolean.js';
import { file, image } from './file.js';
import { json } from './json.js';
import { number } from './number.js';
import { percent } from './percent.js';
import { fieldTypes } from './registry.js';
import { richText } from './rich-text.js';
import { select } from './select.js';
import { autocomplete, tags } from './tags.js';
import { tel } from './tel.js';
import { time } from './time.js';

fieldTypes.defineBuiltIn({
  array,
  autocomplete,
  'checkbox-group': tags,
  file,
  image,
  json,
  'nullable-boolean': boolean,
  // Neither its text nor its length is shown.
  password: { filter: 'none', display: () => '••••••••' },
  percent,
  radio: select,
  'rich-text': richText,
  slider: number,
  tags,
  tel,
  time,
});
