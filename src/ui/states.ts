import { html, nothing, type TemplateResult } from 'lit';
import { icon, type IconNode } from './icon.js';

export interface StateOptions {
  icon: IconNode;
  title: string;
  text?: string;
  action?: unknown;
  /** `alert` for a failure; `page` when the state is the whole page and its title is the page's heading. */
  kind?: 'alert' | 'page';
}

/** An empty, failed or missing view. Needs `viewStyles`. */
export const renderState = ({ icon: node, title, text, action, kind }: StateOptions): TemplateResult => html`
  <div class="state" part="state" role=${kind === 'alert' ? 'alert' : nothing}>
    ${icon(node)}
    ${kind === 'page' ? html`<h1 class="state-title">${title}</h1>` : html`<p class="state-title">${title}</p>`}
    ${text ? html`<p class="state-text" dir="auto">${text}</p>` : nothing} ${action}
  </div>
`;

/** Grey bars where content is about to be. Needs `viewStyles`. */
export const renderLoading = (label: string): TemplateResult => html`
  <div class="placeholder" role="status" aria-label=${label}>
    ${Array.from({ length: 6 }, () => html`<span class="skeleton"></span>`)}
  </div>
`;
