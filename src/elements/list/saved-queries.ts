import cross from 'lucide/dist/esm/icons/x.mjs';
import { css, html } from 'lit';
import { deepEqual, isPlainObject } from '../../data/values/paths.js';
import { readParams, type ListParams } from '../../state/list/list-params.js';
import { icon } from '../../ui/icon.js';
import { define } from '../base/define.js';
import { ListMenu } from './list-menu.js';

interface SavedQuery {
  label: string;
  value: ListParams;
}

/** @internal The filters and sorts that the user has named, kept in the preferences at `queries.<key>`. */
export class StratoSavedQueries extends ListMenu {
  static override styles = [
    ListMenu.styles,
    css`
      form {
        padding: 2px;
      }
    `,
  ];

  get #path(): string {
    return `queries.${this.list.options.key}`;
  }

  get #queries(): SavedQuery[] {
    const stored = this.admin.preferences.get(this.#path);
    return (Array.isArray(stored) ? stored : [])
      .filter(isPlainObject)
      .map(({ label, value }) => ({ label: String(label), value: readParams(value, this.list.defaults) }));
  }

  /** Replaces the query of this name, or removes it. */
  #set(label: string, value?: ListParams): void {
    const others = this.#queries.filter((query) => query.label !== label);
    this.admin.preferences.set(this.#path, value ? [...others, { label, value }] : others);
    this.requestUpdate();
  }

  #save(event: SubmitEvent): void {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const label = form.querySelector('input')!.value.trim();
    if (label) this.#set(label, { ...this.list.params, page: 1 });
    form.reset();
  }

  #renderQuery({ label, value }: SavedQuery): unknown {
    const apply = () => {
      this.list.setParams(value);
      this.hidePopover();
    };
    const remove = () => {
      this.#set(label);
      void this.focusFirst();
    };
    return html`<div class="row">
      <button class="item" aria-current=${deepEqual(value, { ...this.list.params, page: 1 })} @click=${apply}>
        ${label}
      </button>
      <button
        class="button quiet square"
        aria-label=${this.t('ra.saved_queries.remove_label_with_name', { name: label })}
        @click=${remove}
      >
        ${icon(cross)}
      </button>
    </div>`;
  }

  protected render(): unknown {
    const queries = this.#queries;
    const name = this.t('ra.saved_queries.query_name');
    return html`
      ${queries.length ? queries.map((query) => this.#renderQuery(query)) : html`<p class="muted">${this.t('ra.saved_queries.help')}</p>`}
      <hr />
      <form class="row" @submit=${this.#save}>
        <input class="control" required autocomplete="off" aria-label=${name} placeholder=${name} />
        <button class="button">${this.t('ra.action.save')}</button>
      </form>
    `;
  }
}

define('strato-saved-queries', StratoSavedQueries);

declare global {
  interface HTMLElementTagNameMap {
    'strato-saved-queries': StratoSavedQueries;
  }
}
