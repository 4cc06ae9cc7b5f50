import { css, html, nothing } from 'lit';
import type { DataRecord } from '../../data/contract/types.js';
import { getPath, isPlainObject } from '../../data/values/paths.js';
import { controlStyles } from '../../ui/control.styles.js';
import { color, radius } from '../../ui/tokens.js';
import { define } from '../base/define.js';
import { ListLayout, SKELETON } from './list-layout.js';
import { toneStyles } from './tone.styles.js';
import { renderRowContent } from './tools.js';

function renderCover(value: unknown): unknown {
  const [first] = [value].flat();
  const src = isPlainObject(first) ? (first.src ?? first.url) : first;
  return typeof src === 'string' && src
    ? html`<img class="cover" part="cover" src=${src} alt="" loading="lazy" />`
    : html`<div class="cover" part="cover"></div>`;
}

/**
 * Draws the list in scope as a grid of cards. Each is headed by its record's name and holds the child fields,
 * else the resource's, or a child `<template>`. An image that comes first is its cover.
 *
 * @slot - Fields and buttons, or a `<template>`.
 * @slot row-actions - Copied to the foot of each card.
 * @fires strato-row-click - A card was clicked. Cancel it to stay.
 * @csspart cards - The grid.
 * @csspart card - A card.
 * @csspart cover - A card's picture.
 * @csspart heading - A card's heading.
 * @cssprop --strato-card-width - The narrowest that a card may be. 260px by default.
 */
export class StratoCards extends ListLayout {
  static override styles = [
    controlStyles,
    toneStyles,
    css`
      ul {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, var(--strato-card-width, 260px)), 1fr));
        gap: 12px;
        margin: 0;
        padding: 12px;
        list-style: none;
      }
      li {
        position: relative;
        overflow: clip;
        display: grid;
        align-content: start;
        gap: 8px;
        padding: 12px;
        border: 1px solid ${color.border};
        border-radius: calc(${radius} + 2px);
        content-visibility: auto;
        contain-intrinsic-block-size: auto 120px;
      }
      li:has(.row-link) {
        cursor: pointer;
      }
      li:has(.row-link):hover {
        border-color: ${color.controlBorder};
      }
      .selected,
      .opened {
        background: ${color.accentSoft};
      }
      .toned::before {
        inset-inline-start: 0;
      }
      .cover {
        inline-size: calc(100% + 24px);
        aspect-ratio: 3 / 2;
        margin: -12px -12px 2px;
        background: ${color.hover};
        object-fit: cover;
      }
      .top,
      .buttons {
        display: flex;
        align-items: center;
        justify-content: space-between;
        gap: 8px;
      }
      .buttons {
        justify-content: end;
      }
      input {
        flex: none;
      }
      .heading,
      .row-link {
        padding: 0;
        border: 0;
        background: none;
        color: inherit;
        font: inherit;
        font-weight: 600;
        text-align: start;
        unicode-bidi: plaintext;
        overflow-wrap: anywhere;
      }
      dl {
        display: grid;
        grid-template-columns: fit-content(50%) minmax(0, 1fr);
        gap: 4px 16px;
        margin: 0;
      }
      dd {
        margin: 0;
        overflow: hidden;
        text-align: right;
        text-overflow: ellipsis;
        white-space: nowrap;
        unicode-bidi: plaintext;
      }
      dd:dir(rtl) {
        text-align: left;
      }
    `,
  ];

  get #template(): Element | null {
    return this.querySelector(':scope > template:not([slot])');
  }

  protected override get needsFields(): boolean {
    return !this.#template;
  }

  protected renderList(): unknown {
    const { admin, list } = this;
    const { resource, data } = list.content;
    const template = this.#template;
    const fields = template ? [] : this.visibleFields();
    const cover = fields?.[0]?.type === 'image' ? fields[0] : undefined;
    const lines = (fields ?? []).slice(cover ? 1 : 0).map((field) => ({
      label: this.labelOf(field),
      draw: this.valueRenderer(field),
    }));
    const actions = this.actionsRenderer();
    const card = (record: DataRecord, index: number) => {
      const name = admin.resources.represent(resource, record);
      const values = lines.map(({ label, draw }) => ({ label, value: draw(record) }));
      return html`<li
        part="card"
        data-index=${index}
        class=${this.classesOf(record)}
        @click=${(event: MouseEvent) => this.onRowClick(event, record)}
      >
        ${cover ? renderCover(getPath(record, cover.source)) : nothing}
        <div class="top">
          <span class="heading" part="heading">${this.renderOpener(record, name) ?? name}</span>
          ${this.isSelectable ? this.renderCheckbox(record) : nothing}
        </div>
        ${
          template
            ? html`<div>${renderRowContent([template], record)}</div>`
            : html`<dl>
                ${values.map(({ label, value }) =>
                  value === name
                    ? nothing
                    : html`<dt class="muted">${label}</dt>
                        <dd>${value}</dd>`,
                )}
              </dl>`
        }
        ${actions && html`<div class="buttons">${actions(record)}</div>`}
      </li>`;
    };
    const placeholder = html`<li aria-hidden="true">
      ${SKELETON}${lines.map(() => html`<div>${SKELETON}</div>`)}
    </li>`;
    return html`<ul part="cards" aria-label=${admin.resources.label(resource)} aria-busy=${!data}>
      ${data && fields ? data.map(card) : Array<unknown>(6).fill(placeholder)}
    </ul>`;
  }
}

define('strato-cards', StratoCards);

declare global {
  interface HTMLElementTagNameMap {
    'strato-cards': StratoCards;
  }
}
