import '../pickers/reference-many-input.js';
import '../pickers/reference-many-to-many-input.js';
import './array-input.js';
import './input.js';

export { isEditable, renderInput, type RenderInputOptions } from './input-template.js';
