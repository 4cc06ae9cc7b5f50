import type { DirectiveResult } from 'lit/directive.js';
import type { InputController } from '../../controllers/input-controller.js';
import { ScopeController, type Host } from '../../controllers/scope.js';
import { choicesOf, type Choice, type FieldDefinition } from '../../data/schema/field-definition.js';
import { deepEqual } from '../../data/values/paths.js';
import { filterRecords } from '../../data/local/query-records.js';
import type { DataRecord, Values } from '../../data/contract/types.js';
import { editedPart, fromText, inStoredForm, toText } from '../../field-types/codecs/codec.js';
import type { Edit, EditContext } from '../../field-types/context.js';
import { Unparsed } from '../../field-types/registry.js';
import type { FormError } from '../../state/form/form-errors.js';
import { isEmpty } from '../../state/form/validators.js';
import type { AdminState } from '../../state/admin-state.js';
import type { Translator } from '../../state/translator.js';
import { controlAttributes } from './control-attributes.js';

/** What the element decides for its model. */
export interface InputState {
  field: FieldDefinition;
  i18n: Translator;
  label: string;
  filter: Values;
  isList: boolean;
  isRequired: boolean;
  disabled: boolean;
  readonly: boolean;
}

type Convert = ((value: unknown) => unknown) | undefined;

/** Stands between a stored value and its editor: it formats, parses, remembers typed text and fires the events. */
export class InputModel implements EditContext {
  #typed?: { text: string; stored: unknown; restarts: number };
  #isUnfinished = false;

  constructor(
    readonly host: Host,
    private readonly input: InputController,
    private readonly state: () => InputState,
    /** Runs after an edit is stored and before its events. */
    private readonly onEdit: () => void,
  ) {}

  get field(): FieldDefinition {
    return this.state().field;
  }

  get i18n(): Translator {
    return this.state().i18n;
  }

  get admin(): AdminState | undefined {
    return ScopeController.of(this.host).admin;
  }

  get label(): string {
    return this.state().label;
  }

  get filter(): Values {
    return this.state().filter;
  }

  get disabled(): boolean {
    return this.state().disabled;
  }

  get readonly(): boolean {
    return this.state().readonly;
  }

  get placeholder(): string | undefined {
    const text = this.field.placeholder as string | undefined;
    return text && this.i18n.t(text);
  }

  get choices(): Choice[] {
    const { field, filter, i18n } = this.state();
    const offered = filterRecords(choicesOf(field) as unknown as DataRecord[], filter) as unknown as Choice[];
    return offered.map((choice) => ({ ...choice, name: i18n.t(String(choice.name ?? choice.id)) }));
  }

  get value(): unknown {
    return editedPart(this.#formatted(this.input.value), this);
  }

  /** An editor that has records sets this. */
  find?: EditContext['find'];

  /** With no form, the value that a script gave stands in for the stored one. */
  given: unknown;

  get previous(): unknown {
    return this.#formatted(this.#stored);
  }

  get text(): string {
    const typed = this.#typed;
    const isCurrent = typed?.restarts === this.input.restarts && deepEqual(typed.stored, this.input.value);
    return isCurrent ? typed.text : this.textOf(this.#formatted(this.input.value));
  }

  get #stored(): unknown {
    const { form, path } = this.input;
    return form ? form.initialAt(path) : this.given;
  }

  textOf(value: unknown): string {
    return toText(value, this);
  }

  control(kind: 'native' | 'group' = 'native'): DirectiveResult {
    const { field, disabled, readonly, isRequired, isList } = this.state();
    const isNative = kind === 'native';
    // These states are not allowed on a plain group, a slider or a file input.
    const takesStates = isNative
      ? !/^(slider|file|image|avatar)$/.test(field.type)
      : !isList && !field.translatable;
    return controlAttributes({
      id: 'control',
      name: isNative && ((field.name as string | undefined) ?? this.input.path),
      disabled: isNative && disabled && 'disabled',
      'aria-disabled': !isNative && disabled && 'true',
      'aria-labelledby': !isNative && 'label',
      'aria-describedby': `error${field.description ? ' description' : ''}${isNative && isList ? ' chosen' : ''}`,
      'aria-invalid': this.input.invalid && 'true',
      'aria-required': takesStates && isRequired && 'true',
      'aria-readonly': takesStates && readonly && 'true',
      'aria-busy': this.input.pending && 'true',
    });
  }

  setText(text: string, edit?: Edit): void {
    // Text that is back to what it was stands for the stored value, with its own type and precision.
    if (text && text === this.textOf(this.previous)) return this.#store(this.#stored, { ...edit, text });
    this.set(fromText(text, this), { ...edit, text });
  }

  set(value: unknown, edit?: Edit): void {
    const { field, isList } = this.state();
    const { form } = this.input;
    const parse = field.parse as Convert;
    if (value instanceof Unparsed) return this.#store(value, edit);
    if (!isEmpty(value) || (value === '' && field.type === 'json') || (Array.isArray(value) && !isList)) {
      // Choosing again what is stored gives the stored value itself.
      if (deepEqual(value, editedPart(this.previous, this))) return this.#store(this.#stored, edit);
      const kept = inStoredForm(value, this);
      return this.#store(parse ? parse(kept) : kept, edit);
    }
    const empty =
      field.emptyValue !== undefined
        ? field.emptyValue
        : isList
          ? inStoredForm([], this)
          : form
            ? form.emptyValue
            : null;
    // Clearing what was empty already is no change: `""` stays `""`, and an absent key stays absent.
    this.#store(
      form && isEmpty(this.#stored) && !/\.\d+$/.test(this.input.path) ? this.#stored : empty,
      edit,
    );
  }

  reformat(): void {
    if (this.input.value instanceof Unparsed) return;
    this.#typed = undefined;
    this.host.requestUpdate();
  }

  readonly finish = (): void => {
    if (this.#isUnfinished) this.fire('change');
    this.#isUnfinished = false;
  };

  refuse(error: FormError): void {
    this.input.setError(error);
  }

  fire(type: string): void {
    this.host.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }

  #formatted(value: unknown): unknown {
    const format = this.field.format as Convert;
    return typeof format === 'function' && !isEmpty(value) && !(value instanceof Unparsed)
      ? format(value)
      : value;
  }

  #store(stored: unknown, { text, typing, composing }: Edit = {}): void {
    this.#typed = text === undefined ? undefined : { text, stored, restarts: this.input.restarts };
    this.input.set(stored);
    this.host.requestUpdate();
    this.onEdit();
    this.#isUnfinished = true;
    if (!composing) this.fire('input');
    if (!typing) this.finish();
  }
}
