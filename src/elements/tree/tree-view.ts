/** A tree's lines and keys, as the ARIA pattern has them. */
import chevron from 'lucide/dist/esm/icons/chevron-right.mjs';
import { css, html, nothing, type ReactiveController, type ReactiveElement } from 'lit';
import { errorText } from '../../data/contract/errors.js';
import type { DataRecord } from '../../data/contract/types.js';
import type { Translator } from '../../state/translator.js';
import { icon } from '../../ui/icon.js';
import { noticeStyles } from '../../ui/notice.styles.js';
import { repeat } from '../../ui/repeat.js';
import { color, radius } from '../../ui/tokens.js';
import type { TreeController, TreeRow } from './tree-controller.js';

export const treeStyles = css`
  ${noticeStyles}
  [role='tree'] {
    padding: 8px;
  }
  [role='treeitem'] {
    position: relative;
    display: flex;
    align-items: center;
    gap: 6px;
    min-block-size: 32px;
    padding-inline: min(var(--level) * 20px - 16px, 60%) 4px;
    border-radius: ${radius};
    outline-offset: -2px;
    cursor: pointer;
  }
  [role='treeitem']:hover {
    background: ${color.hover};
  }
  [role='treeitem']:is(.opened, [aria-selected='true']) {
    background: ${color.accentSoft};
  }
  [role='treeitem']:is([aria-disabled='true'], .more) {
    color: ${color.muted};
  }
  .toggle {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: 24px;
    block-size: 24px;
    color: ${color.muted};
  }
  [aria-expanded='true'] .toggle .icon {
    rotate: 90deg;
    scale: 1;
  }
  .line {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 6px;
    min-inline-size: 0;
  }
  .flaw {
    flex: none;
    padding: 0 8px;
    border-radius: 10px;
    background: ${color.warningSoft};
    color: ${color.warning};
    font-size: 0.86em;
  }
`;

export interface TreeViewOptions {
  label: string;
  i18n: Translator;
  nameOf(record: DataRecord): string;
  content(record: DataRecord): unknown;
  /** What ends a line and is no part of its name. */
  tail?(record: DataRecord): unknown;
  /** Enter, or a click that is not on the arrow. */
  activate(record: DataRecord, event: Event): void;
  state?(record: DataRecord): {
    className?: string;
    isSelected?: boolean;
    isDisabled?: boolean;
    isMovable?: boolean;
  };
}

const keyOf = ({ id, record }: TreeRow) => (record ? `=${id}` : `+${id}`);

export class TreeView implements ReactiveController {
  #rows: TreeRow[] = [];
  /** The line that Tab stops at. */
  #current?: string;
  #wantsFocus = false;
  #typed = { text: '', at: 0 };

  constructor(
    private readonly host: ReactiveElement,
    private readonly tree: TreeController,
  ) {
    host.addController(this);
  }

  /** Puts the focus on a record's line, once it is drawn. */
  focusOn(id: string): void {
    this.#go(`=${id}`);
  }

  hostUpdated(): void {
    const { renderRoot } = this.host;
    const current = renderRoot.querySelector<HTMLElement>('[role=treeitem][tabindex="0"]');
    for (const control of renderRoot.querySelectorAll<HTMLElement>('[role=treeitem] :is(a, button)'))
      control.tabIndex = current?.contains(control) && !control.matches('.row-link') ? 0 : -1;
    if (!this.#wantsFocus || !current) return;
    this.#wantsFocus = false;
    current.focus();
  }

  #go(key: string): void {
    this.#current = key;
    this.#wantsFocus = true;
    this.host.requestUpdate();
  }

  #activate(row: TreeRow, options: TreeViewOptions, event: Event): void {
    if (row.record) return options.activate(row.record, event);
    this.tree.showMore(row.id);
    this.#go(keyOf(this.#rows[this.#rows.indexOf(row) - 1]!));
  }

  /** The next line whose name starts with what has just been typed. */
  #find(letter: string, from: number, { nameOf }: TreeViewOptions): number {
    const earlier = Date.now() - this.#typed.at < 700 ? this.#typed.text : '';
    const text = (this.#typed = { text: earlier + letter.toLowerCase(), at: Date.now() }).text;
    const rows = [...this.#rows.slice(from + Number(!earlier)), ...this.#rows];
    return this.#rows.indexOf(
      rows.find(({ record }) => record && nameOf(record).toLowerCase().startsWith(text))!,
    );
  }

  #onKeyDown(event: KeyboardEvent, row: TreeRow, options: TreeViewOptions): void {
    const line = event.currentTarget as HTMLElement;
    if (event.target !== line || event.altKey || event.ctrlKey || event.metaKey) return;
    const rows = this.#rows;
    const at = rows.indexOf(row);
    const [inward, outward] = line.matches(':dir(rtl)')
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    const { key } = event;
    const steps: Record<string, number> = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      Home: 0,
      End: rows.length - 1,
      [inward!]: row.isOpen ? at + 1 : at,
      [outward!]: rows
        .slice(0, at)
        .map(({ level }) => level)
        .lastIndexOf(row.level - 1),
    };
    if (key === 'Enter' || key === ' ') this.#activate(row, options, event);
    else if (key === (row.isOpen ? outward : inward) && row.isOpen !== undefined)
      this.tree.setOpen(row.id, !row.isOpen);
    else if (key in steps || key.length === 1) {
      const next = rows[steps[key] ?? this.#find(key, at, options)];
      if (next) this.#go(keyOf(next));
    } else return;
    event.preventDefault();
  }

  #renderRow(row: TreeRow, index: number, isCurrent: boolean, options: TreeViewOptions): unknown {
    const { id, record, level, isOpen, flaw } = row;
    const { i18n } = options;
    const { className = '', isSelected, isDisabled, isMovable } = (record && options.state?.(record)) ?? {};
    const name = record ? options.nameOf(record) : i18n.t('strato.facet.more');
    const onClick = (event: Event) => {
      const isToggle = isOpen !== undefined && (event.target as Element).closest('.toggle');
      if (isToggle) this.tree.setOpen(id, !isOpen);
      else this.#activate(row, options, event);
    };
    const onFocus = () => isCurrent || ((this.#current = keyOf(row)) && this.host.requestUpdate());
    const note = flaw && i18n.t(`strato.tree.${flaw}`);
    return html`<div
      role="treeitem"
      part="item"
      class=${record ? className : 'more'}
      .style=${`--level: ${level}`}
      tabindex=${isCurrent ? 0 : -1}
      data-id=${record ? id : nothing}
      data-drag=${isMovable ? name : nothing}
      aria-labelledby=${`line${index}`}
      aria-level=${level}
      aria-posinset=${row.position}
      aria-setsize=${row.size}
      aria-expanded=${isOpen ?? nothing}
      aria-selected=${isSelected ?? nothing}
      aria-disabled=${isDisabled || nothing}
      aria-busy=${row.isBusy || nothing}
      @click=${onClick}
      @focusin=${onFocus}
      @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, row, options)}
    >
      <span class="toggle">${isOpen === undefined ? nothing : icon(chevron, 'directional')}</span>
      <span id=${`line${index}`} class="line"
        >${note ? html`<span class="flaw">${note}</span>` : nothing}
        ${record ? options.content(record) : name}</span
      >
      ${record && options.tail?.(record)}
    </div>`;
  }

  render(options: TreeViewOptions): unknown {
    const { tree } = this;
    const { i18n, label } = options;
    const rows = tree.read();
    const { error } = tree;
    const button = (key: string, run: () => void) =>
      html`<button type="button" class="button" @click=${run}>${i18n.t(key)}</button>`;
    const failure = error
      ? html`<p class="notice" role="alert">
          ${errorText(error) || i18n.t('ra.notification.http_error')}${button('strato.shell.retry', () => tree.retry())}
        </p>`
      : nothing;
    this.#rows = rows ?? [];
    if (!rows) return error ? failure : html`<p class="notice"><span class="skeleton"></span></p>`;
    if (!rows.length)
      return html`${failure}
        <p class="notice">${i18n.t('ra.navigation.no_results', { name: label })}</p>`;
    const current = rows.find((row) => keyOf(row) === this.#current) ?? rows[0];
    return html`${failure}
      <div role="tree" part="tree" aria-label=${label}>
        ${repeat(rows, keyOf, (row, index) => this.#renderRow(row, index, row === current, options))}
      </div>
      ${tree.isLazy ? html`<p class="notice">${i18n.t('strato.tree.unchecked')}${button('strato.tree.read_all', () => tree.readAll())}</p>` : nothing}
      ${tree.partial ? html`<p class="notice">${i18n.t('strato.figure.partial', { count: tree.partial })}</p>` : nothing}`;
  }
}
