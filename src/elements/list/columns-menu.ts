import chevronDown from 'lucide/dist/esm/icons/chevron-down.mjs';
import chevronUp from 'lucide/dist/esm/icons/chevron-up.mjs';
import { css, html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { columnKey, type Density } from '../../state/list/columns.js';
import { icon, type IconNode } from '../../ui/icon.js';
import { repeat } from '../../ui/repeat.js';
import { define } from '../base/define.js';
import { ListMenu } from './list-menu.js';
import { MIN_COLUMN_WIDTH } from './table-header.js';

const DENSITIES: Record<Density, string> = {
  compact: 'strato.list.density.compact',
  normal: 'strato.list.density.normal',
  comfortable: 'strato.list.density.comfortable',
};

/** @internal What `<strato-columns-button>` opens. */
export class StratoColumnsMenu extends ListMenu {
  static override styles = [
    ListMenu.styles,
    css`
      :host {
        --menu-width: 340px;
        --strato-control-height: 28px;
      }
      .width {
        flex: none;
        inline-size: 72px;
        padding: 0 6px;
      }
      footer {
        padding-inline-start: 8px;
      }
      select.control {
        flex: 1;
        margin-inline: 4px 16px;
        padding-block: 0;
      }
    `,
  ];

  async #move(field: FieldDefinition, step: number, button: HTMLElement): Promise<void> {
    const { columns } = this.list;
    const order = columns.ordered();
    const from = order.indexOf(field);
    if (!order[from + step]) return;
    order.splice(from + step, 0, ...order.splice(from, 1));
    const placed = order.map((one, position) => [
      columnKey(one),
      { ...columns.layout.columns?.[columnKey(one)], position },
    ]);
    columns.setLayout({ ...columns.layout, columns: Object.fromEntries(placed) });
    await this.updateComplete;
    button.focus();
  }

  #renderColumn(field: FieldDefinition, index: number): unknown {
    const { columns, content } = this.list;
    const { hidden, width } = columns.choice(field);
    const name = this.admin.resources.fieldLabel(content.resource, field) || field.source;
    const mover = (step: number, key: string, glyph: IconNode) =>
      html`<button
        class="button quiet square"
        aria-label="${this.t(key)}: ${name}"
        aria-disabled=${!columns.offered[index + step]}
        @click=${(event: Event) => this.#move(field, step, event.currentTarget as HTMLElement)}
      >
        ${icon(glyph)}
      </button>`;
    const resize = ({ target }: Event) => {
      const pixels = Math.round((target as HTMLInputElement).valueAsNumber);
      columns.choose(field, { width: pixels ? Math.max(MIN_COLUMN_WIDTH, pixels) : undefined });
    };
    return html`<div class="row">
      <label class="item">
        <input
          type="checkbox"
          .checked=${live(!hidden)}
          ?disabled=${!hidden && columns.visible().length === 1}
          @change=${() => columns.choose(field, { hidden: !hidden })}
        />
        ${name}
      </label>
      <input
        class="control width"
        type="number"
        min=${MIN_COLUMN_WIDTH}
        aria-label=${this.t('strato.list.width', { name })}
        placeholder=${this.t('strato.list.auto')}
        .value=${String(width ?? '')}
        @change=${resize}
      />
      ${mover(-1, 'ra.action.move_up', chevronUp)}${mover(1, 'ra.action.move_down', chevronDown)}
    </div>`;
  }

  protected render(): unknown {
    const { columns, options } = this.list;
    const density = columns.layout.density ?? options.density ?? 'normal';
    const setDensity = ({ target }: Event) =>
      columns.setLayout({ ...columns.layout, density: (target as HTMLSelectElement).value });
    return html`
      ${repeat(columns.ordered(), columnKey, (field, index) => this.#renderColumn(field, index))}
      <hr />
      <footer class="row">
        <label for="density" class="muted">${this.t('strato.list.density.label')}</label>
        <select id="density" class="control" @change=${setDensity}>
          ${Object.entries(DENSITIES).map(
            ([value, key]) =>
              html`<option value=${value} .selected=${live(value === density)}>${this.t(key)}</option>`,
          )}
        </select>
        <button class="button" @click=${() => columns.setLayout({})}>${this.t('ra.action.reset')}</button>
      </footer>
    `;
  }
}

define('strato-columns-menu', StratoColumnsMenu);

declare global {
  interface HTMLElementTagNameMap {
    'strato-columns-menu': StratoColumnsMenu;
  }
}
