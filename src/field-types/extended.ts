/** The types and editors that a first list does not need. */
import './basic.js';
import { editors, type Editor } from './editor.js';
import * as choice from './editors/choice-editors.js';
import { autocompleteEditor, tagsEditor } from './editors/picker.js';
import { renderTextarea, withUnit } from './editors/text-editor.js';
import { array } from './array.js';
import { badge, status } from './badge.js';
import { boolean } from './boolean.js';
import { file, fileEditor, image } from './file.js';
import { json } from './json.js';
import { password, passwordEditor } from './password.js';
import { percent } from './percent.js';
import { defineFieldType, fieldTypes, type FieldType } from './registry.js';
import { richText, richTextEditor } from './rich-text.js';
import { select } from './select.js';
import { slider, sliderEditor } from './slider.js';
import { autocomplete, tags } from './tags.js';
import { tel } from './tel.js';
import { time } from './time.js';

const types: Record<string, FieldType> = {
  array,
  autocomplete,
  badge,
  'checkbox-group': tags,
  file,
  image,
  json,
  'nullable-boolean': boolean,
  password,
  percent,
  radio: select,
  'rich-text': richText,
  slider,
  status,
  tags,
  tel,
  time,
};

// This module loads late, and must not undo a page's own definition of one of these names.
for (const [name, type] of Object.entries(types)) if (!fieldTypes.has(name)) defineFieldType(name, type);

const builtIn: Record<string, Editor> = {
  autocomplete: autocompleteEditor,
  badge: choice.selectEditor,
  boolean: choice.booleanEditor,
  'checkbox-group': choice.checkboxGroupEditor,
  currency: withUnit(({ field: { currency }, i18n }) => {
    if (typeof currency !== 'string' || !/^[a-z]{3}$/i.test(currency)) return undefined;
    const parts = i18n.numberFormat({ style: 'currency', currency }).formatToParts(0);
    return parts.find(({ type }) => type === 'currency')?.value;
  }),
  file: fileEditor,
  image: fileEditor,
  json: { create: (input) => () => renderTextarea(input, 'code') },
  'nullable-boolean': choice.nullableBooleanEditor,
  password: passwordEditor,
  percent: withUnit(() => '%'),
  radio: choice.radioEditor,
  'rich-text': richTextEditor,
  select: choice.selectEditor,
  slider: sliderEditor,
  status: choice.selectEditor,
  tags: tagsEditor,
  textarea: { create: (input) => () => renderTextarea(input) },
};

for (const [name, editor] of Object.entries(builtIn)) editors.set(name, editor);
