import { property } from 'lit/decorators.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { editors } from '../../field-types/editor.js';
import { renderMissing } from '../../field-types/missing.js';
import { fieldTypes, typeFeature } from '../../field-types/registry.js';
import { define } from '../base/define.js';
import '../relations/reference-editor.js';
import { InputElement } from './input-element.js';

/**
 * Edits one value: of the form in scope, of a native form, or by itself.
 *
 * @fires input - The user has changed the value. `value` is current.
 * @fires change - The user has finished a change.
 * @csspart label - The label.
 * @csspart control - The native control, or the box around several.
 * @csspart description - The help text.
 * @csspart error - The error.
 * @csspart listbox - The choices of an autocomplete.
 */
export class StratoInput extends InputElement {
  /** The field type. `text` by default. */
  @property() type?: string;
  /** The values to choose from: a list of values, or of `{ id, name, disabled }`. */
  @property({ type: Array }) choices?: FieldDefinition['choices'];
  /** The ISO 4217 code whose symbol `type="currency"` shows. */
  @property() currency?: string;
  /** The lowest number, or the earliest date or time. */
  @property() min?: string | number;
  /** The highest number, or the latest date or time. */
  @property() max?: string | number;
  /** The fewest characters. */
  @property({ type: Number }) minlength?: number;
  /** The most characters. Longer text is reported, never cut. */
  @property({ type: Number }) maxlength?: number;
  /** The lines that a text area starts with. */
  @property({ type: Number }) rows?: number;
  /** What the browser may fill in, as for a native input. */
  @property() autocomplete?: string;
  /** Makes a choice from typed text, with `allow-create`. By default the text is its own id. */
  @property({ attribute: false }) onCreate?: (text: string) => unknown;
  /** A regular expression that the whole text must match. */
  @property() pattern?: string;
  /** The distance between a slider's stops, or the seconds between a time's. */
  @property({ type: Number }) step?: number;
  /** The value is a list: of choices for `autocomplete`, of files for `file` and `image`. */
  @property({ type: Boolean }) multiple?: boolean;
  /** The file types that are taken, as for a native file input. */
  @property() accept?: string;
  /** The most bytes that a file may have. */
  @property({ type: Number, attribute: 'max-size' }) maxSize?: number;
  /** A file's content goes into the value as a data URL, for an API that takes only JSON. */
  @property({ type: Boolean }) embed?: boolean;

  protected get typeName(): string {
    return this.type ?? this.base?.type ?? 'text';
  }

  /** A type that loads on demand brings its editor, and must not be edited as text meanwhile. */
  protected override renderControl(): unknown {
    const { typeName: type } = this;
    const isWaiting = !editors.has(type) && fieldTypes.isMissing(type);
    return isWaiting ? renderMissing(typeFeature(type), this.i18n) : super.renderControl();
  }
}

define('strato-input', StratoInput);

declare global {
  interface HTMLElementTagNameMap {
    'strato-input': StratoInput;
  }
}
