import { isId } from '../contract/types.js';
import { isPlainObject } from './paths.js';

/** Many servers put the record itself, `{ id, name }`, where others put its id. */
export const idOf = (value: unknown): unknown => (isPlainObject(value) && isId(value.id) ? value.id : value);
