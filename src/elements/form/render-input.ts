import '../relations/reference-many-input.js';
import '../relations/reference-many-to-many-input.js';
import './array-input.js';
import './input.js';

export { isEditable, renderInput, type RenderInputOptions } from './input-template.js';
