import { css, nothing } from 'lit';
import { renderTabs, tabStyles } from '../../ui/tabs.js';
import { color } from '../../ui/tokens.js';
import { define } from '../base/define.js';
import { FacetElement } from './facet-element.js';

/** @internal A filter as a row of tabs above the list. */
export class StratoFilterTabs extends FacetElement {
  static override styles = [
    tabStyles,
    css`
      [role='tablist'] {
        padding-inline: 14px;
      }
      strato-count {
        padding: 0 6px;
        border-radius: 9px;
        background: ${color.hover};
        font-size: 0.86em;
        line-height: 18px;
      }
      [aria-selected='true'] strato-count {
        background: ${color.accentSoft};
        color: ${color.accent};
      }
    `,
  ];

  protected render(): unknown {
    const { facet } = this;
    const { filter, options, chosen, isSet } = facet;
    if (!filter) return nothing;
    const all = { label: this.t('strato.facet.all'), filter: {} };
    const tabs = [all, ...(options ?? [])];
    const names = tabs.map((option) => this.renderOption(option));
    // An address may ask for something that no tab stands for.
    const isCustom = options && isSet && !chosen;
    const current = isCustom ? tabs.length : isSet ? tabs.indexOf(chosen!) : 0;
    const choose = (index: number) => tabs[index] && facet.choose(tabs[index]);
    return renderTabs(
      filter.label,
      isCustom ? [...names, this.t('strato.facet.custom')] : names,
      current,
      choose,
    );
  }
}

define('strato-filter-tabs', StratoFilterTabs);

declare global {
  interface HTMLElementTagNameMap {
    'strato-filter-tabs': StratoFilterTabs;
  }
}
