import listTree from 'lucide/dist/esm/icons/list-tree.mjs';
import { css, html, nothing, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { fill } from '../../controllers/fill.js';
import type { InputOptions } from '../../controllers/input-controller.js';
import { isId, sameId, type DataRecord, type Result } from '../../data/contract/types.js';
import { idOf } from '../../data/values/ids.js';
import { getPath } from '../../data/values/paths.js';
import type { Validator } from '../../state/form/validators.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { dialogStyles } from '../../ui/dialog.styles.js';
import { takesEscape } from '../../ui/escape.js';
import { icon } from '../../ui/icon.js';
import { define } from '../base/define.js';
import { PickerElement } from '../relations/picker-element.js';
import { TreeView, treeStyles } from './tree-view.js';
import { TreeController } from './tree-controller.js';

/**
 * Picks one record of a resource that is a tree, by searching or by browsing it. As a record's own parent, it
 * refuses the record and whatever lies under it.
 *
 * @fires input - The user has changed the value.
 * @fires change - The user has changed the value.
 * @csspart label - The label.
 * @csspart control - The box around the search text.
 * @csspart tree - The tree.
 * @csspart item - One record's line.
 */
export class StratoTreeInput extends PickerElement {
  static override styles = [
    PickerElement.styles,
    buttonStyles,
    dialogStyles,
    treeStyles,
    css`
      .beside {
        display: grid;
        grid-template-columns: minmax(0, 1fr) auto;
        align-items: start;
        gap: 8px;
      }
      [role='tree'] {
        max-block-size: 55dvh;
        padding: 0;
        overflow: auto;
      }
    `,
  ];

  /** The field of the referenced records that holds their parent. `parent_id` by default. */
  @property() parent?: string;

  @state() private isBrowsing = false;

  readonly #tree = new TreeController(this, () => {
    const { reference: resource } = this.setupField;
    const sort = { field: this.sort ?? 'id', order: this.order ?? 'ASC' };
    const filter = { ...fill(this, this.filter), ...this.model.filter };
    return this.isBrowsing && resource
      ? { resource, parent: this.#parentKey, filter, sort, meta: this.queryOptions?.meta }
      : undefined;
  });
  readonly #view = new TreeView(this, this.#tree);
  #options?: { given: InputOptions; own: InputOptions };
  #isRevealed = false;

  protected get typeName(): string {
    return 'reference';
  }

  get #parentKey(): string {
    return this.parent ?? 'parent_id';
  }

  /** The form's record, if this input sets its parent. */
  get #own(): DataRecord | undefined {
    const { resource, record } = this.scope;
    return this.setupField.reference === resource && this.source === this.#parentKey ? record : undefined;
  }

  /** It asks the server, since the search offers records whose ancestors are not known here. */
  readonly #isOutside: Validator = async (value) => {
    const own = this.#own;
    const seen = new Set<string>();
    for (let id = idOf(value); own && isId(id) && id !== 0 && !seen.has(String(id));) {
      if (sameId(id, own.id))
        return {
          message: 'strato.tree.own_descendant',
          args: { name: this.admin.resources.represent(this.scope.resource, own) },
        };
      seen.add(String(id));
      const { data } = await this.admin.gateway.call<Result<DataRecord[]>>('getMany', this.scope.resource, {
        ids: [id],
      });
      id = idOf(getPath(data[0], this.#parentKey));
    }
    return undefined;
  };

  protected override get inputOptions(): InputOptions {
    const given = super.inputOptions;
    if (this.#options?.given !== given)
      this.#options = { given, own: { ...given, validate: [given.validate ?? [], this.#isOutside].flat() } };
    return this.#options.own;
  }

  #close(): void {
    this.renderRoot.querySelector('dialog')?.close();
    this.isBrowsing = this.#isRevealed = false;
  }

  #renderDialog(): unknown {
    const { admin, i18n, model } = this;
    const nameOf = (record: DataRecord) => admin.resources.represent(model.field.reference, record);
    const isDisabled = ({ id }: DataRecord) =>
      this.#own !== undefined && this.#tree.forest.isWithin(String(id), String(this.#own.id));
    const tree = this.#view.render({
      i18n,
      nameOf,
      label: model.label,
      content: (record) => html`<bdi>${nameOf(record)}</bdi>`,
      state: (record) => ({
        isSelected: sameId(record.id, idOf(model.value)),
        isDisabled: isDisabled(record),
      }),
      activate: (record) => {
        if (isDisabled(record)) return;
        model.set(record.id);
        this.#close();
      },
    });
    return html`<dialog
      aria-labelledby="heading"
      @keydown=${(event: KeyboardEvent) => takesEscape(event) && this.#close()}
      @close=${this.#close}
    >
      <h2 id="heading">${model.label}</h2>
      ${tree}
      <footer>
        <button type="button" class="button" @click=${this.#close}>${this.t('ra.action.cancel')}</button>
      </footer>
    </dialog>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const dialog = this.renderRoot.querySelector('dialog');
    if (dialog && !dialog.open) dialog.showModal();
    if (this.#isRevealed || !dialog?.querySelector('[role=tree]')) return;
    this.#isRevealed = true;
    const { forest } = this.#tree;
    const id = String(idOf(this.model.value) ?? '');
    if (forest.records.has(id))
      for (let at = forest.parentOf(id); at; at = forest.parentOf(at)) this.#tree.setOpen(at, true);
    this.#view.focusOn(id);
  }

  protected override renderControl(): unknown {
    const { disabled, readonly, label } = this.model;
    const browse = this.t('strato.tree.browse');
    return html`<div class="beside">
        <div>${super.renderControl()}</div>
        <button
          type="button"
          class="button square"
          aria-haspopup="dialog"
          aria-label=${browse}
          aria-description=${label}
          title=${browse}
          ?disabled=${disabled || readonly}
          @click=${() => (this.isBrowsing = true)}
        >
          ${icon(listTree)}
        </button>
      </div>
      ${this.isBrowsing ? this.#renderDialog() : nothing}`;
  }
}

define('strato-tree-input', StratoTreeInput);

declare global {
  interface HTMLElementTagNameMap {
    'strato-tree-input': StratoTreeInput;
  }
}
