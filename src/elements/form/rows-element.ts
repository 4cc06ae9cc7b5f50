import down from 'lucide/dist/esm/icons/arrow-down.mjs';
import up from 'lucide/dist/esm/icons/arrow-up.mjs';
import plus from 'lucide/dist/esm/icons/plus.mjs';
import cross from 'lucide/dist/esm/icons/x.mjs';
import { css, html, nothing, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { ChildrenController, declaredChildren } from '../../controllers/children-controller.js';
import type { FormRow } from '../../controllers/form-scope.js';
import type { InputOptions } from '../../controllers/input-controller.js';
import { ScopeProvider, type Scope } from '../../controllers/scope.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { deepEqual } from '../../data/values/paths.js';
import { listOf, type Editor } from '../../field-types/editor.js';
import type { FormStore } from '../../state/form/form-store.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { icon, type IconNode } from '../../ui/icon.js';
import { repeat } from '../../ui/repeat.js';
import { color, radius } from '../../ui/tokens.js';
import { stamp } from '../base/stamp.js';
import './form-row.js';
import { InputElement } from './input-element.js';
import { renderInput } from './input-template.js';

/** A row's identity. Its elements, and so its errors and typed text, follow it when it moves. */
interface Row {
  index: number;
  extend(): Scope;
}

const ROWS: Editor = { label: 'group', isList: true, isWide: true, create: () => () => nothing };

/** The base of the inputs that repeat their children, once for each item of a list. */
export abstract class RowsElement extends InputElement {
  static override styles: CSSResultGroup = [
    InputElement.styles,
    buttonStyles,
    css`
      .row {
        display: flex;
        align-items: flex-start;
        gap: 8px;
      }
      .row.boxed {
        margin-block-end: 8px;
        padding: 12px 12px 0;
        border: 1px solid ${color.border};
        border-radius: ${radius};
      }
      strato-form-row > * {
        flex: 1 1 140px;
      }
      strato-form-row > :state(wide) {
        flex-basis: 100%;
      }
      .row-actions {
        display: flex;
        padding-block-start: 4px;
      }
      .boxed > .row-actions {
        padding-block-start: 28px;
      }
    `,
  ];

  /** Rows cannot be added. */
  @property({ type: Boolean, attribute: 'no-add' }) noAdd?: boolean;
  /** Rows cannot be removed. */
  @property({ type: Boolean, attribute: 'no-remove' }) noRemove?: boolean;

  protected readonly content = new ChildrenController(this);
  #rows: Row[] = [];
  #restarts = 0;
  /** What the children were when they were last copied. */
  #template?: unknown;

  constructor() {
    super();
    // The author's children are only the pattern for the rows.
    new ScopeProvider(this, () => ({ dormant: true }));
  }

  /** The store that holds the list, and the list's path in it. */
  protected abstract get holder(): { form: FormStore | undefined; path: string };

  /** The inputs of a row when there are no children. */
  protected abstract get rowFields(): FieldDefinition[];

  protected get canReorder(): boolean {
    return false;
  }

  protected may(action: 'create' | 'delete'): boolean {
    return !(action === 'create' ? this.noAdd : this.noRemove);
  }

  protected override get editor(): Editor {
    return ROWS;
  }

  protected override get inputOptions(): InputOptions {
    return { ...super.inputOptions, hasRows: this.scope.form !== undefined && !this.standalone };
  }

  protected override get anchor(): HTMLElement | undefined {
    const row = this.renderRoot?.querySelector('strato-form-row');
    const first = row && declaredChildren(row).find((child) => child instanceof InputElement);
    return first ?? this.renderRoot?.querySelector<HTMLElement>('.add') ?? undefined;
  }

  protected get items(): unknown[] {
    return listOf(this.input.value);
  }

  /** What a row that is a record adds to its scope. */
  protected relatedScope?(index: () => number): { resource?: string; related: FormRow['related'] };

  get #isScalar(): boolean {
    const parts = this.content.hasContent ? (declaredChildren(this) as InputElement[]) : this.rowFields;
    return parts.length === 1 && !parts[0]!.source && !this.relatedScope;
  }

  #createRow(index: number): Row {
    const path = () => `${this.holder.path}.${row.index}`;
    const locked = () => this.model.disabled || this.model.readonly;
    const { resource, related } = this.relatedScope?.(() => row.index) ?? {};
    let formRow: FormRow | undefined;
    const row: Row = {
      index,
      extend: () => {
        // A new object only when the lock changes, which is what makes the row's inputs draw again.
        if (formRow?.locked !== locked()) {
          formRow = Object.defineProperty({ locked: locked(), related }, 'path', { get: path }) as FormRow;
        }
        return { dormant: this.isDormant, form: this.holder.form, formRow, ...(resource && { resource }) };
      },
    };
    return row;
  }

  /** Rows and items change in one step, so that no input reads its neighbour's value. */
  async #change(
    edit: <Item>(list: Item[], added: Item) => void,
    focus: () => HTMLElement | null | undefined,
  ): Promise<void> {
    const items = [...this.items];
    for (const row of this.#rows) row.index = -1;
    edit(items, this.#isScalar ? null : {});
    edit(this.#rows, this.#createRow(-1));
    this.#rows.forEach((row, index) => (row.index = index));
    this.model.set(items);
    await this.updateComplete;
    await Promise.all(
      [...this.renderRoot.querySelectorAll('strato-form-row')].map((row) => row.updateComplete),
    );
    (focus() ?? this.renderRoot.querySelector<HTMLElement>('.add'))?.focus();
  }

  #inRow(index: number, selector: string): HTMLElement | null | undefined {
    return this.renderRoot.querySelectorAll('.row')[index]?.querySelector<HTMLElement>(selector);
  }

  #add(): void {
    const firstInput = () => declaredChildren(this.#inRow(this.#rows.length - 1, 'strato-form-row')!)[0];
    void this.#change((list, added) => list.push(added), firstInput);
  }

  #remove(index: number): void {
    void this.#change(
      (list) => list.splice(index, 1),
      () => this.#inRow(index, '.remove'),
    );
  }

  #move(from: number, to: number): void {
    const button = () =>
      this.#inRow(to, `.${to < from ? 'up' : 'down'}:enabled`) ?? this.#inRow(to, '.row-actions > :enabled');
    void this.#change((list) => list.splice(to, 0, ...list.splice(from, 1)), button);
  }

  #renderRow(row: Row, isBoxed: boolean): unknown {
    const { index } = row;
    const { disabled, readonly } = this.model;
    const action = (name: string, label: string, glyph: IconNode, run: () => void, isOff = false) =>
      html`<button
        class="mini ${name}"
        type="button"
        title=${this.t(label)}
        aria-label=${this.t(label)}
        ?disabled=${disabled || isOff}
        @click=${run}
      >
        ${icon(glyph)}
      </button>`;
    const inputs = this.content.hasContent
      ? guard([this.#template], () => [...this.children].filter((child) => !child.slot).map(stamp))
      : this.rowFields.map((field) => renderInput(field));
    return html`<div
      class="row ${isBoxed ? 'boxed' : ''}"
      part="row"
      role="group"
      aria-label=${this.t('strato.form.row', { number: index + 1 })}
    >
      <strato-form-row .extend=${guard([disabled, readonly], () => () => row.extend())}
        >${inputs}</strato-form-row
      >
      <div class="row-actions" ?hidden=${readonly}>
        ${
          this.canReorder
            ? [
                action('up', 'ra.action.move_up', up, () => this.#move(index, index - 1), index === 0),
                action(
                  'down',
                  'ra.action.move_down',
                  down,
                  () => this.#move(index, index + 1),
                  index === this.#rows.length - 1,
                ),
              ]
            : nothing
        }
        ${!this.may('delete') ? nothing : action('remove', 'ra.action.remove', cross, () => this.#remove(index))}
      </div>
    </div>`;
  }

  protected override renderControl(): unknown {
    const { items, model } = this;
    if (this.#restarts !== this.input.restarts) this.#rows = [];
    this.#restarts = this.input.restarts;
    this.#rows = items.map((_, index) => this.#rows[index] ?? this.#createRow(index));
    // Functions are left out: a host that makes new ones at each render must not cost the user the focus.
    const options = (child: Element) =>
      Object.values((child as InputElement).definition ?? {}).filter(
        (value) => ![value].flat().some((one) => typeof one === 'function'),
      );
    const template = [this.innerHTML, [...this.querySelectorAll('*')].map(options)];
    if (!deepEqual(template, this.#template)) this.#template = template;
    const isBoxed = !this.#isScalar;
    const forward = (event: Event) => model.fire(event.type);
    const isFull = items.length >= Number(model.field.maxItems ?? Infinity);
    return html`<div
      ${model.control('group')}
      part="control"
      role="group"
      @input=${forward}
      @change=${forward}
    >
      ${repeat(
        this.#rows,
        (row) => row,
        (row) => this.#renderRow(row, isBoxed),
      )}
      <button
        class="button add"
        type="button"
        ?hidden=${!this.may('create') || model.readonly}
        ?disabled=${model.disabled || isFull}
        @click=${this.#add}
      >
        ${icon(plus)} ${this.t('ra.action.add')}
      </button>
    </div>`;
  }
}
