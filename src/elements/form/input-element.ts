import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { announceChange, declaredChildren } from '../../controllers/children-controller.js';
import { InputController, type InputOptions } from '../../controllers/input-controller.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { humanize } from '../../data/values/inflection.js';
import { deepEqual } from '../../data/values/paths.js';
import { sameId } from '../../data/contract/types.js';
import { editors, listOf, type Editor } from '../../field-types/editor.js';
import { textEditor } from '../../field-types/editors/text-editor.js';
import '../../field-types/editors/built-in.js';
import { fieldTypes, Unparsed } from '../../field-types/registry.js';
import { isEmpty, type Validator } from '../../state/form/validators.js';
import { controlStyles } from '../../ui/control.styles.js';
import { isComposing } from '../../ui/dom.js';
import { DependenciesController } from './dependencies-controller.js';
import { renderFrame } from './input-frame.js';
import { pickerStyles } from './input-picker.styles.js';
import { setUpInput, type InputSetup } from './input-setup.js';
import { InputModel, type InputState } from './input-model.js';
import { translatableEditor } from './translatable-editor.js';
import { inputStyles } from './input.styles.js';
import { NativeForm, submitImplicitly } from './native-form.js';
import { PacedElement } from './paced-element.js';

const mustBeTicked: Validator = (value) => !value && 'ra.validation.required';

/** The base of every input: its value, its label and messages, and its part in our forms and in native ones. */
export abstract class InputElement extends PacedElement {
  static formAssociated = true;
  static override styles: CSSResultGroup = [controlStyles, pickerStyles, inputStyles];

  /** Its name in a native form. By default, the source. */
  @property() name?: string;
  /** The label is not drawn, and stays the accessible name. */
  @property({ type: Boolean, attribute: 'hide-label' }) hideLabel?: boolean;
  /** It keeps its own value even inside a `<strato-form>`. */
  @property({ type: Boolean }) standalone?: boolean;
  /** An error to show until the value changes, for a form that the server has drawn again. It does not stop a native submit. */
  @property() error?: string;
  /** @internal The `value` attribute, which as in HTML is only the default. */
  @property({ attribute: 'value' }) valueAttribute?: string;

  readonly #internals = this.attachInternals();
  /** In WebKit, `has` forgets the states unless something keeps this set from being collected. */
  readonly #states = this.#internals.states;
  readonly #dependencies = new DependenciesController(
    this,
    () => this.#setup.field,
    () => this.#dropStaleChoice(),
  );
  protected readonly input: InputController = new InputController(this, () => this.inputOptions);
  protected readonly model: InputModel = new InputModel(
    this,
    this.input,
    () => this.#state,
    () => this.#syncNative(),
  );
  readonly #native = new NativeForm(this.#internals, this.input);
  #cached?: InputSetup;
  #options?: InputOptions;
  #current?: InputState;
  #editor?: { source: unknown; render(): unknown };
  #isInDisabledFieldset = false;
  #hasOwnValue = false;

  constructor() {
    super();
    new StoreController(
      this,
      () => fieldTypes,
      () => this.requestUpdate('field', null),
    );
    this.addEventListener('keydown', (event) => this.#onKey(event));
    this.addEventListener('invalid', () => void this.check());
  }

  /** The value, in its own type. It is `null` while the text is not a value of the type. */
  @property({ attribute: false, state: true })
  get value(): unknown {
    const value = this.input?.value;
    if (value instanceof Unparsed) return null;
    // A list that is stored as `a, b` stays text.
    const isText = typeof value === 'string' && Boolean(value || this.model.previous);
    return this.input && this.isList && !isText ? listOf(value) : (value ?? null);
  }

  set value(value: unknown) {
    const current = this.input.value;
    this.#hasOwnValue = true;
    // A two-way binding hands back what it was given. That must not rewrite the text being typed.
    if (deepEqual(value, current) || (current instanceof Unparsed && isEmpty(value))) return;
    this.model.given = value;
    this.input.set(value, false);
    this.#syncNative();
  }

  /** It has an error, shown or not. */
  get invalid(): boolean {
    return this.input.invalid || this.input.verdict !== undefined;
  }

  /** The native form that it is in. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  /** Its validity in a native form. */
  get validity(): ValidityState {
    return this.#internals.validity;
  }

  /** Its error in a native form. */
  get validationMessage(): string {
    return this.#internals.validationMessage;
  }

  /** As for a native input. */
  checkValidity(): boolean {
    return this.#internals.checkValidity();
  }

  /** As for a native input. */
  reportValidity(): boolean {
    return this.#internals.reportValidity();
  }

  /** Runs the validators, async ones too, and shows their error. Resolves with whether there is none. */
  check(): Promise<boolean> {
    return this.input.check();
  }

  /** Shows an error, as it is, until the value changes. */
  setError(text: string | undefined): void {
    this.input.setError(text ? { text } : undefined);
  }

  /** Goes back to the record's value, or with no form to the default, and forgets its error. */
  reset(): void {
    const { form, path } = this.input;
    this.#hasOwnValue = false;
    this.input.set(form ? form.initialAt(path) : (this.model.given = this.inputOptions.defaultValue), false);
    this.input.refresh('restart');
    this.#syncNative();
  }

  override focus(options?: FocusOptions): void {
    this.hurry();
    if (this.anchor) this.anchor.focus(options);
    else if (this.isUpdatePending) void this.updateComplete.then(() => this.anchor?.focus(options));
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#isInDisabledFieldset = isDisabled;
    this.requestUpdate();
  }

  override requestUpdate(...args: Parameters<PacedElement['requestUpdate']>): void {
    // The base class calls this before our own fields exist.
    if (#cached in this) {
      this.#current = this.#options = undefined;
      if (args[0] !== undefined && args[0] !== 'value') this.#cached = undefined;
    }
    super.requestUpdate(...args);
  }

  protected override get isLive(): boolean {
    return !this.isDormant;
  }

  /** `definition`, kept until a property changes. */
  protected get setupField(): FieldDefinition {
    return this.#setup.field;
  }

  protected get editor(): Editor {
    return this.#setup.field.translatable ? translatableEditor : (editors.get(this.typeName) ?? textEditor);
  }

  protected get isList(): boolean {
    return this.editor.isList === true || this.#setup.field.multiple === true;
  }

  /** It cannot be changed for now, whatever its own attributes say. */
  protected get isLocked(): boolean {
    return this.scope.formRow?.locked === true;
  }

  /** Read many times in one update, so it is kept until the next. */
  protected get inputOptions(): InputOptions {
    if (this.#options?.hidden === !this.#dependencies.isShown) return this.#options;
    const { field, options } = this.#setup;
    const { admin, resource = '', record, form } = this.scope;
    const isDenied = field.access !== undefined && !admin?.can(field.access, resource, record);
    const isNative = !form && this.form !== null;
    return (this.#options = {
      ...options,
      defaultValue:
        options.defaultValue ?? (record && form && !this.standalone ? undefined : this.editor.startsAs),
      validate: isNative && field.required && field.type === 'boolean' ? mustBeTicked : options.validate,
      disabled: options.disabled || this.#isInDisabledFieldset,
      hidden: !this.#dependencies.isShown || isDenied,
    });
  }

  get #setup(): InputSetup {
    return (this.#cached ??= setUpInput(this.definition, (text) => this.warn(text)));
  }

  get #state(): InputState {
    const { field, isRequired } = this.#setup;
    const { admin, resource } = this.scope;
    const { i18n } = this;
    const source = field.source || this.name || '';
    const labelOf = (label: string | undefined) =>
      admin?.resources.fieldLabel(resource, { ...field, source, label }) ?? i18n.t(label ?? humanize(source));
    return (this.#current ??= {
      field,
      i18n,
      isRequired,
      label: labelOf(field.label) || labelOf(undefined) || this.t('strato.form.value'),
      filter: this.#dependencies.filter,
      isList: this.isList,
      disabled: Boolean(field.disabled) || this.#isInDisabledFieldset || this.isLocked,
      readonly: Boolean(field.readonly),
    });
  }

  /** What takes the focus. */
  protected get anchor(): HTMLElement | undefined {
    const control = this.renderRoot?.querySelector<HTMLElement>('#control');
    return (
      control?.querySelector<HTMLElement>(':checked:is(input)') ??
      control?.querySelector<HTMLElement>('input, strato-input') ??
      control ??
      undefined
    );
  }

  #dropStaleChoice(): void {
    const { model } = this;
    const offered = model.field.reference ? [] : model.choices;
    const ids = listOf(model.value);
    const kept = ids.filter((id) => offered.some((choice) => sameId(choice.id, id)));
    if (kept.length < ids.length) model.set(this.isList ? kept : null);
  }

  #onKey(event: KeyboardEvent): void {
    const [target] = event.composedPath();
    const isOwn =
      target instanceof HTMLInputElement &&
      target.type !== 'file' &&
      (target.getRootNode() === this.renderRoot || this.editor === translatableEditor);
    if (event.key !== 'Enter' || !isOwn || event.defaultPrevented || isComposing(event)) return;
    const enter = this.input.form?.actions.enter;
    if (this.standalone || !(enter || this.form)) return;
    event.preventDefault();
    this.model.finish();
    if (enter) enter();
    else submitImplicitly(this.form!);
  }

  #syncNative(): void {
    if (this.hasUpdated && !this.input.form && !this.isDormant) this.#native.sync(this.#state, this.anchor);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // The host fires its own events, once its value is current.
    for (const type of ['input', 'change']) root.addEventListener(type, (event) => event.stopPropagation());
    return root;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.isLive) return;
    const { input, model, editor } = this;
    if (!input.form && !this.#hasOwnValue && !input.dirty)
      input.set((model.given = this.inputOptions.defaultValue), false);
    if (input.form && this.#hasOwnValue && !this.#editor) input.set(model.given, false);
    if (changed.has('error')) this.setError(this.error);
    const edit = editor === translatableEditor ? undefined : fieldTypes.get(this.typeName).edit;
    if (this.#editor?.source !== (edit ?? editor)) {
      this.#editor = { source: edit ?? editor, render: edit ? () => edit(model) : editor.create(model) };
    }
    if (this.scope.form && !input.path && !this.standalone)
      this.warn('needs a source, such as source="title".');
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.size && this.isDormant) announceChange(this);
    this.#syncNative();
    const flags = {
      wide: fieldTypes.get(this.typeName).wide || this.editor.isWide,
      absent: this.isDormant || this.inputOptions.hidden,
      invalid: this.input.invalid,
      waiting: this.isWaiting,
    };
    for (const [name, isOn] of Object.entries(flags))
      if (Boolean(isOn) !== this.#states.has(name)) this.#states[isOn ? 'add' : 'delete'](name);
  }

  protected renderControl(): unknown {
    return this.#editor?.render();
  }

  protected render(): unknown {
    const { hidden, hasRows } = this.inputOptions;
    // Only the drawing waits, so an input that draws others cannot: its form would not know of them.
    const mayWait = this.input.form && hasRows === undefined && this.editor !== translatableEditor;
    if (hidden || (mayWait && !this.mayDraw())) return nothing;
    this.#current = undefined;
    // A tag written as `<strato-input />` stays open in HTML and swallows the inputs after it.
    const mayHold = hasRows === undefined && (this.hasChildNodes() || document.readyState === 'loading');
    const swallowed = mayHold ? html`<slot @slotchange=${this.#onChildren}></slot>` : nothing;
    return html`${renderFrame(this.#state, this.input, this.model, this.editor, this.renderControl())}${swallowed}`;
  }

  #onChildren(): void {
    if (!declaredChildren(this).length || this.parentElement instanceof InputElement) return;
    this.warn(
      `it holds the elements after it, because HTML ignores the slash in "/>". Close it with </${this.localName}>.`,
    );
  }
}
