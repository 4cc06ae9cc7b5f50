export {
  defineFieldType,
  Unparsed,
  type DisplayContext,
  type FieldType,
  type TypeContext,
} from '../field-types/registry.js';
export {
  email,
  maxLength,
  maxValue,
  minLength,
  minValue,
  required,
  type Validator,
} from '../state/form/validators.js';
