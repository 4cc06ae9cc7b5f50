/** The editors of the built-in types, which come with every input. */
import '../basic.js';
import { currencyOptions } from '../currency.js';
import '../dates.js';
import { editors, type Editor } from '../editor.js';
import '../extended.js';
import * as choice from './choice-editors.js';
import { fileEditor } from './file-editor.js';
import { passwordEditor } from './password-editor.js';
import { autocompleteEditor, tagsEditor } from './picker.js';
import { richTextEditor } from './rich-text-loader.js';
import { sliderEditor } from './slider-editor.js';
import { renderTextarea, withUnit } from './text-editor.js';

const builtIn: Record<string, Editor> = {
  autocomplete: autocompleteEditor,
  avatar: fileEditor,
  badge: choice.selectEditor,
  boolean: choice.booleanEditor,
  'checkbox-group': choice.checkboxGroupEditor,
  currency: withUnit('currency', currencyOptions),
  file: fileEditor,
  image: fileEditor,
  json: { create: (input) => () => renderTextarea(input, 'code') },
  'nullable-boolean': choice.nullableBooleanEditor,
  password: passwordEditor,
  percent: withUnit('percentSign', () => ({ style: 'percent' })),
  radio: choice.radioEditor,
  'rich-text': richTextEditor,
  select: choice.selectEditor,
  slider: sliderEditor,
  status: choice.selectEditor,
  tags: tagsEditor,
  textarea: { create: (input) => () => renderTextarea(input) },
};

for (const [name, editor] of Object.entries(builtIn)) editors.set(name, editor);
