import '../../controllers/condition-controller.js';

export { InputController, type InputOptions } from '../../controllers/input-controller.js';
export { CreateFormController, EditFormController } from '../../controllers/save-controllers.js';
export type { FormOptions } from '../../controllers/form-scope.js';
export type { Codec, EditContext } from '../../field-types/context.js';
export { composeValidators } from '../../state/form/run-validators.js';
export type { DisplayContext, TypeContext } from '../../field-types/context.js';
export { defineFieldType, Unparsed, type FieldType } from '../../field-types/registry.js';
export type { FormValidation } from '../../state/form/run-validators.js';
export type { StandardSchema, Validation } from '../../state/form/run-validators.js';
export type { SaveOptions } from '../../state/form/save-options.js';
export type { FormError } from '../../state/form/form-errors.js';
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
  type UniqueOptions,
  type ValidationContext,
  type Validator,
  type ValidatorMessage,
} from '../../state/form/validators.js';
