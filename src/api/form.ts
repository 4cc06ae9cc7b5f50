export { InputController, type InputOptions } from '../controllers/input-controller.js';
export { CreateFormController, EditFormController } from '../controllers/save-controllers.js';
export type { FormOptions } from '../controllers/form-scope.js';
export type { EditContext } from '../field-types/editor.js';
export {
  defineFieldType,
  Unparsed,
  type DisplayContext,
  type FieldType,
  type TypeContext,
} from '../field-types/registry.js';
export type { FormValidation } from '../state/form/form-errors.js';
export type { StandardSchema, Validation } from '../state/form/run-validators.js';
export type { SaveOptions } from '../state/form/save-record.js';
export {
  choices,
  email,
  maxLength,
  maxValue,
  minLength,
  minValue,
  number,
  regex,
  required,
  unique,
  type FormError,
  type UniqueOptions,
  type ValidationContext,
  type Validator,
  type ValidatorMessage,
} from '../state/form/validators.js';
