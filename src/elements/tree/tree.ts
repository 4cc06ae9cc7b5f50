import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import type { DataRecord } from '../../data/contract/types.js';
import { getPath } from '../../data/values/paths.js';
import { ROOT } from '../../state/list/forest.js';
import { patchOf } from '../../state/writes/patch.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { DragController, dragStyles } from '../../ui/drag.js';
import { color, radius } from '../../ui/tokens.js';
import { define } from '../base/define.js';
import type { Destination } from '../board/move-menu.js';
import { isFixed, keyLike, moveStyles, renderMoveButton, startMove } from '../board/move.js';
import { ListLayout } from '../list/list-layout.js';
import { toneStyles } from '../list/tone.styles.js';
import { TreeController } from './tree-controller.js';
import { TreeView, treeStyles } from './tree-view.js';

/** A menu of more places than this could not be read. The form's picker reaches the rest. */
const MOST_DESTINATIONS = 200;

/**
 * Draws the list in scope as a tree, from a field that holds each record's parent. A record is moved by dragging
 * it onto its new parent, or by its Move button.
 *
 * @slot - Fields and buttons to show beside each name.
 * @fires strato-row-click - An item was clicked. Cancel it to stay.
 * @fires strato-before-save - Before a move is queued. Cancel it to leave the record where it is.
 * @csspart tree - The tree.
 * @csspart item - One record's line.
 */
export class StratoTree extends ListLayout {
  static override styles = [
    buttonStyles,
    dragStyles,
    moveStyles,
    toneStyles,
    treeStyles,
    css`
      .name,
      .value {
        min-inline-size: 0;
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      .name {
        flex: 1;
        font-weight: 500;
      }
      .value {
        padding-inline: 6px;
        color: ${color.muted};
      }
      .toned::before {
        inset-inline-start: 0;
      }
      [data-drop] {
        outline: 2px solid ${color.accent};
      }
      [data-drop='refused'] {
        outline-color: ${color.danger};
      }
      .top-level {
        margin: 0 8px 8px;
        padding: 6px 12px;
        border: 1px dashed ${color.controlBorder};
        border-radius: ${radius};
        color: ${color.muted};
      }
      .top-level:not(:has(~ .ghost)) {
        display: none;
      }
    `,
  ];

  /** The field that holds the id of a record's parent. `parent_id` by default. */
  @property() parent?: string;

  readonly #tree = new TreeController(this, () => {
    const { matching, params, content } = this.scope.list ?? {};
    const sort = params && { field: params.sort, order: params.order };
    const isSearch = Object.keys(params?.filter ?? {}).length > 0;
    return (
      matching && { ...matching, resource: content!.resource, parent: this.#parentKey, sort: sort!, isSearch }
    );
  });
  readonly #view = new TreeView(this, this.#tree);

  constructor() {
    super();
    new DragController<{ id: string }>(this, {
      targetAt: (under, _, item) => {
        const element = under.closest<HTMLElement>('[data-id]');
        if (!element || element === item) return undefined;
        const id = element.dataset.id!;
        return {
          id,
          element,
          mark: id && this.#tree.forest.isWithin(id, item.dataset.id!) ? 'refused' : 'inside',
        };
      },
      drop: (item, { id }) => this.#move(item.dataset.id!, id),
    });
  }

  protected override get needsFields(): boolean {
    return false;
  }

  get #parentKey(): string {
    return this.parent ?? 'parent_id';
  }

  #nameOf(record: DataRecord | undefined): string {
    return record
      ? this.admin.resources.represent(this.list.content.resource, record)
      : this.t('strato.tree.top_level');
  }

  #move(id: string, to: string): void {
    const { forest } = this.#tree;
    const [record, parent] = [forest.records.get(id), forest.records.get(to)];
    if (!record || forest.statedParent(id) === to) return;
    const name = this.#nameOf(record);
    if (parent && forest.isWithin(to, id))
      return void this.admin.notify('strato.tree.own_descendant', { type: 'warning', messageArgs: { name } });
    const key = this.#parentKey;
    // The top level is spelled as its other records spell it.
    const model = forest.childrenOf(ROOT).find((one) => !forest.flaws.has(String(one.id)));
    const value = parent ? keyLike(parent.id, getPath(record, key), parent) : (getPath(model, key) ?? null);
    startMove(
      this,
      [patchOf(this.list.content.resource, record, { [key]: value })],
      name,
      this.#nameOf(parent),
    );
    for (let at = to; at !== ROOT; at = forest.parentOf(at)) this.#tree.setOpen(at, true);
    if (this.matches(':focus-within')) this.#view.focusOn(id);
  }

  /** The top level, then the lines on screen. */
  #destinations(id: string): Destination[] {
    const { forest } = this.#tree;
    const shown = [...this.renderRoot.querySelectorAll<HTMLElement>('[role=treeitem][data-id]')].map(
      ({ dataset }) => dataset.id!,
    );
    const start = Math.max(0, shown.indexOf(id) - MOST_DESTINATIONS / 2);
    const places = shown.slice(start, start + MOST_DESTINATIONS).filter((one) => !forest.isWithin(one, id));
    return [ROOT, ...places]
      .filter((to) => to !== forest.statedParent(id))
      .map((to) => ({
        label: this.#nameOf(forest.records.get(to)),
        startsGroup: to === places[0],
        go: () => this.#move(id, to),
      }));
  }

  protected renderList(): unknown {
    const { admin, i18n, list } = this;
    const { resource } = list.content;
    if (!list.matching) return resource ? void this.warn('needs a <strato-list> around it.') : nothing;
    const lines = (this.declared.length ? this.visibleFields()! : []).map((field) =>
      this.valueRenderer(field),
    );
    const actions = this.actionsRenderer();
    const isReadOnly = isFixed(admin, resource);
    const isMovable = (record: DataRecord) => !isReadOnly && admin.can('edit', resource, record);
    const content = (record: DataRecord) => {
      const name = this.#nameOf(record);
      const values = lines.map((draw) => draw(record)).filter((value) => value !== name);
      return html`<span class="name"><bdi>${this.renderOpener(record, name) ?? name}</bdi></span>
        ${values.map((value) => html`<span class="value">${value}</span>`)}
        ${actions && html`<span class="own-click">${actions(record)}</span>`}`;
    };
    const tree = this.#view.render({
      i18n,
      content,
      tail: (record) =>
        isMovable(record)
          ? renderMoveButton(this.t('strato.move.label'), this.#nameOf(record), () =>
              this.#destinations(String(record.id)),
            )
          : nothing,
      label: admin.resources.label(resource),
      nameOf: (record) => this.#nameOf(record),
      state: (record) => ({ className: this.classesOf(record), isMovable: isMovable(record) }),
      activate: (record, event) =>
        void (event instanceof MouseEvent
          ? this.onRowClick(event, record)
          : (event.currentTarget as HTMLElement).click()),
    });
    return html`${tree}
      <div class="top-level" data-id="" aria-hidden="true">${this.t('strato.tree.top_level')}</div>`;
  }
}

define('strato-tree', StratoTree);

declare global {
  interface HTMLElementTagNameMap {
    'strato-tree': StratoTree;
  }
}
