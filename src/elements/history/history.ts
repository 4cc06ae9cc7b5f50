import arrow from 'lucide/dist/esm/icons/arrow-right.mjs';
import { keepPreviousData } from '@tanstack/query-core';
import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { QueryController } from '../../controllers/query-controller.js';
import { ReferencesController } from '../../controllers/references-controller.js';
import type { ResourceName } from '../../data/contract/resources.js';
import { errorText } from '../../data/contract/errors.js';
import { sameId, type DataRecord, type Values } from '../../data/contract/types.js';
import type { Revision } from '../../data/history/types.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { deepEqual, getPath } from '../../data/values/paths.js';
import { isSecret, secretsIn } from '../../state/unsaved/scrub.js';
import { patchOf } from '../../state/writes/patch.js';
import { writerOf } from '../../state/writes/writer.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { icon } from '../../ui/icon.js';
import { repeat } from '../../ui/repeat.js';
import { ignoreSecondClick } from '../../ui/second-click.js';
import { renderLoading } from '../../ui/states.js';
import { viewStyles } from '../../ui/view.styles.js';
import { ConditionalElement } from '../base/conditional-element.js';
import { define } from '../base/define.js';
import '../detail/field.js';
import '../detail/record.js';
import { historyStyles } from './history.styles.js';
import { changeAt, versionAt } from './versions.js';

const ACTIONS = {
  create: 'strato.history.create',
  update: 'strato.history.update',
  delete: 'strato.history.delete',
};

/**
 * Who changed the record in scope, when and how, with a button that restores each version. Without a record it is
 * the log of its resource, or of the whole admin.
 *
 * @fires strato-saved - The provider has confirmed a restored version.
 * @csspart card - The surface.
 * @csspart heading - The heading.
 * @csspart revision - One change.
 */
export class StratoHistory extends ConditionalElement {
  static override styles = [buttonStyles, viewStyles, historyStyles];

  /** The resource whose log it is. By default the one in scope, with its record. */
  @property() resource?: ResourceName;
  /** Text or a message key. Empty for none. */
  @property() heading?: string;
  /** How many changes show at first, and are added at a time. 20 by default. */
  @property({ type: Number, attribute: 'per-page' }) perPage?: number;

  @state() private pages = 1;

  readonly #references = new ReferencesController(this);
  readonly #query = new QueryController<Revision[]>(this, () => ({
    method: 'getRevisions',
    resource: this.resource ?? this.scope.resource ?? '*',
    params: { recordId: this.#record?.id, pagination: { page: 1, perPage: this.#count } },
    options: { placeholderData: keepPreviousData },
  }));

  get #record(): DataRecord | undefined {
    return this.resource ? undefined : this.scope.record;
  }

  get #count(): number {
    return (this.perPage || 20) * this.pages;
  }

  /** The fields that draw a key's value, leaving out those that the user may not see. */
  #fieldsFor(resource: string, key: string): FieldDefinition[] {
    const { fields = [] } = this.admin.resources.get(resource) ?? {};
    if (isSecret(secretsIn(fields), key)) return [];
    const own = fields.filter(({ source }) => source === key || source.startsWith(`${key}.`));
    if (!own.length) return [{ type: 'text', source: key }];
    return own.filter(({ access }) => !access || this.admin.can(access, resource, this.#record));
  }

  /** What restoring would change, as far as the user may. */
  #changesTo(version: Values): Values {
    const { resource = '' } = this.scope;
    const isOpen = (key: string) => this.#fieldsFor(resource, key).some(({ readonly }) => !readonly);
    const isOther = (key: string) => !deepEqual(version[key] ?? null, this.#record![key] ?? null);
    return Object.fromEntries(Object.entries(version).filter(([key]) => isOther(key) && isOpen(key)));
  }

  #renderRestore(revisions: readonly Revision[], index: number): unknown {
    const { resource = '', mutationMode = 'undoable' } = this.scope;
    const record = this.#record;
    const changes =
      record && this.admin.can('edit', resource, record) ? this.#changesTo(versionAt(revisions, index)) : {};
    if (!Object.keys(changes).length) return nothing;
    const restore = (event: MouseEvent) => {
      ignoreSecondClick(event);
      // The button goes, since its version is now the record's.
      (event.currentTarget as Element).closest('li')!.focus();
      const operations = [patchOf(resource, record!, changes)] as [ReturnType<typeof patchOf>];
      void writerOf(this.admin).start({
        operations,
        mutationMode,
        origin: this,
        successMessage: 'ra.notification.updated',
      });
    };
    return html`<button class="button quiet" aria-describedby="about-${index}" @click=${restore}>
      ${this.t('strato.history.restore')}
    </button>`;
  }

  #renderChange(
    { resource, recordId: id }: Revision,
    { before, after }: ReturnType<typeof changeAt>,
  ): unknown {
    // A function that draws from the whole record cannot draw from a part of it.
    const value = ({ renderer: _renderer, showWhen: _showWhen, ...field }: FieldDefinition, values: Values) =>
      html`<strato-record .resource=${resource} .record=${{ ...values, id }}>
        <strato-field no-inherit .field=${{ ...field, label: '' }}></strato-field>
      </strato-record>`;
    const fields = Object.keys(after)
      .flatMap((key) => this.#fieldsFor(resource, key))
      .filter(({ source }) => !deepEqual(getPath(before, source) ?? null, getPath(after, source) ?? null));
    const renderRow = (field: FieldDefinition) =>
      html`<dt class="muted">${this.admin.resources.fieldLabel(resource, field)}</dt>
        <dd>
          ${before ? html`<span class="visually-hidden">${this.t('strato.history.before')}</span><del>${value(field, before)}</del>${icon(arrow, 'directional muted')}<span class="visually-hidden">${this.t('strato.history.after')}</span>` : nothing}
          <ins>${value(field, after)}</ins>
        </dd>`;
    return fields.length ? html`<dl>${fields.map(renderRow)}</dl>` : nothing;
  }

  /** In a log, each change says whose it is. */
  #renderSubject({ resource, recordId }: Revision): unknown {
    const { admin } = this;
    const { record } = this.#references.read(resource, recordId);
    const text = `${admin.resources.label(resource, 1)} ${record ? admin.resources.represent(resource, record) : `#${recordId}`}`;
    const to = record && admin.linkTo(resource, ['edit', 'show'], record);
    return to ? html`<a href=${admin.router.href(to)}><bdi>${text}</bdi></a>` : html`<bdi>${text}</bdi>`;
  }

  #renderRevision(revisions: readonly Revision[], index: number): unknown {
    const revision = revisions[index]!;
    const { action, authorId, authorName, date, message, description } = revision;
    const { identity } = this.admin.auth;
    const author =
      authorName || (sameId(authorId, identity?.id) && identity?.fullName) || String(authorId ?? '');
    const time = new Date(date);
    const when = isNaN(+time)
      ? ''
      : this.i18n.dateFormat({ dateStyle: 'medium', timeStyle: 'short' }).format(time);
    return html`<li part="revision" tabindex="-1">
      <p class="line" id="about-${index}">
        <b>${this.t(ACTIONS[action!] ?? ACTIONS.update)}</b>
        ${this.#record ? nothing : this.#renderSubject(revision)}
        <bdi class="muted">${author}</bdi>
        <time class="muted" datetime=${date}>${when}</time>
      </p>
      ${[message, description].filter(Boolean).map((text) => html`<p dir="auto">${text}</p>`)}
      ${this.#renderChange(revision, changeAt(revisions, index))} ${this.#renderRestore(revisions, index)}
    </li>`;
  }

  #renderList(): unknown {
    const { data, error, total, pageInfo } = this.#query;
    const record = this.#record;
    // What stands in while more load must not be another record's.
    const isOthers = record && data?.some(({ recordId }) => recordId != null && !sameId(recordId, record.id));
    if (error)
      return html`<p role="alert" dir="auto">${errorText(error) || this.t('ra.notification.http_error')}</p>
        <button class="button" @click=${() => this.#query.refetch()}>
          ${this.t('strato.shell.retry')}
        </button>`;
    if (!data || isOthers) return renderLoading(this.t('ra.page.loading'));
    const all = data
      .map((one) => ({ ...one, resource: one.resource ?? this.scope.resource }))
      .sort((a, b) => Date.parse(b.date) - Date.parse(a.date));
    const shown = [...all.keys()]
      .slice(0, this.#count)
      .filter((at) => record ?? this.admin.can('list', all[at]!.resource));
    const hasMore = all.length > this.#count || (pageInfo?.hasNextPage ?? (total ?? 0) > all.length);
    const original =
      record && !hasMore && all.at(-1)?.action === 'update' && this.#renderRestore(all, all.length);
    if (!shown.length && !hasMore) return html`<p class="muted">${this.t('strato.history.empty')}</p>`;
    return html`<ol>
        ${repeat(
          shown,
          (at) => all[at]!.id,
          (at) => this.#renderRevision(all, at),
        )}
        ${
          original && original !== nothing
            ? html`<li tabindex="-1">
                <p class="muted" id="about-${all.length}">${this.t('strato.history.original')}</p>
                ${original}
              </li>`
            : nothing
        }
      </ol>
      ${hasMore ? html`<button class="button" @click=${() => this.pages++}>${this.t('strato.history.more')}</button>` : nothing}`;
  }

  protected render(): unknown {
    const heading = this.heading === '' ? '' : this.t(this.heading ?? 'strato.history.title');
    return html`<div class="card" part="card">
      ${heading ? html`<h2 part="heading">${heading}</h2>` : nothing} ${this.#renderList()}
    </div>`;
  }
}

define('strato-history', StratoHistory);

declare global {
  interface HTMLElementTagNameMap {
    'strato-history': StratoHistory;
  }
}
