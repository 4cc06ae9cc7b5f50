import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { StoreController } from '../../controllers/store-controller.js';
import { BulkError } from '../../data/errors.js';
import type { DataRecord, Identifier } from '../../data/types.js';
import type { MessageArgs } from '../../i18n/types.js';
import type { Redirect } from '../../state/admin-state.js';
import type { Selection } from '../../state/list/selection.js';
import type { Operation } from '../../state/writes/effects.js';
import { startWrite, type MutationOptions } from '../../state/writes/mutate.js';
import type { MutationMode } from '../../state/writes/write-queue.js';
import { confirmDialog } from '../../ui/confirm.js';
import { ActionButton } from './action-button.js';

/** The keys of a write's messages. Each has a per-resource override under `resources.<name>`. */
export interface WriteMessages {
  success: string;
  title: string;
  content: string;
}

/** One record, or the selected ids. */
export type WriteTarget = { record: DataRecord } | { ids: Identifier[] };

/** The call that takes records out of a resource, with the method for one or for many. */
export const removal = (one: string, many: string, resource: string, target: WriteTarget): Operation =>
  'record' in target
    ? { method: one, resource, params: { id: target.record.id, previousData: target.record } }
    : { method: many, resource, params: target };

/**
 * The base of the buttons that write. One acts on the record in scope, or on the selection when it is in a
 * list's `bulk-actions` slot. Unless the write can be undone, it asks first.
 */
export abstract class WriteButton extends ActionButton {
  /** By default the view's, else the admin's, else `undoable`. */
  @property({ attribute: 'mutation-mode' }) mutationMode?: MutationMode;
  /** Where to go afterwards: `list`, `edit`, `show`, `create`, `none`, a path or a function. */
  @property() redirect?: Redirect;
  /** Text or a message key, in place of the default notification. */
  @property({ attribute: 'success-message' }) successMessage?: string;
  /** The confirmation's title: text or a message key. */
  @property({ attribute: 'confirm-title' }) confirmTitle?: string;
  /** The confirmation's text, or a message key. */
  @property({ attribute: 'confirm-content' }) confirmContent?: string;
  /** The colour of the confirmation's button. */
  @property({ attribute: 'confirm-color' }) confirmColor?: 'primary' | 'warning';
  /** `meta` and callbacks for the write. `onSuccess` replaces the redirect. */
  @property({ type: Object, attribute: 'mutation-options' }) mutationOptions?: MutationOptions;

  @state() private busy = false;

  readonly #selection = new StoreController<Selection>(this, () =>
    this.record || this.scope.record ? undefined : this.scope.list?.selection,
  );

  /** The action that `canAccess` is asked about. */
  protected abstract readonly action: string;
  protected readonly isDangerous: boolean = false;
  /** Whether the record is gone afterwards, so that its own page has to be left. */
  protected readonly removes: boolean = false;

  protected abstract operation(target: WriteTarget): Operation;

  protected abstract messages(isBulk: boolean): WriteMessages;

  protected get isAvailable(): boolean {
    if (this.removes && this.admin.resources.get(this.resourceName)?.noDelete) return false;
    return this.admin.can(this.action, this.resourceName, this.subject);
  }

  protected messageArgs(record: DataRecord | undefined, count: number): MessageArgs {
    return this.admin.resources.messageArgs(this.resourceName, record, count);
  }

  async #run(): Promise<void> {
    const { admin, subject: record, resourceName: resource, mutationOptions: options } = this;
    const selection = this.#selection.value;
    const ids = selection?.ids ?? [];
    const mode = this.mutationMode ?? options?.mutationMode ?? this.scope.mutationMode ?? 'undoable';
    const keys = this.messages(!record);
    const { list } = this.scope;
    const filter = list?.params.filter;
    const only = ids.length === 1 ? (admin.queries.peek(resource, ids[0]!) ?? { id: ids[0]! }) : undefined;
    const args = this.messageArgs(record ?? only, record ? 1 : ids.length);
    const text = (own: string | undefined, group: string, key: string) =>
      own
        ? this.t(own, { ...args, ...record })
        : admin.resources.message(resource, `${group}.${key.split('.').pop()}`, key, args);

    const confirmed =
      mode === 'undoable' ||
      (await confirmDialog(this.renderRoot, {
        title: text(this.confirmTitle, 'message', keys.title),
        content: text(this.confirmContent, 'message', keys.content),
        confirmLabel: this.t('ra.action.confirm'),
        cancelLabel: this.t('ra.action.cancel'),
        danger: this.confirmColor ? this.confirmColor === 'warning' : this.isDangerous,
      }));
    if (!confirmed) return;

    // In a list the row only goes away, and the list keeps its page and filters.
    const redirect = this.redirect ?? (record && this.removes && !list ? 'list' : 'none');
    const { location } = admin.router;
    this.busy = mode === 'pessimistic';
    const outcome = await startWrite(admin, {
      ...options,
      operations: [this.operation(record ? { record } : { ids })],
      mutationMode: mode,
      origin: this,
      successText: text(this.successMessage ?? options?.successMessage, 'notifications', keys.success),
      onSuccess: (data, params) => {
        if (!record || this.removes) list?.selection.set(record ? [record.id] : ids, false);
        if (options?.onSuccess) options.onSuccess(data, params);
        else if (admin.router.location === location) admin.redirect(redirect, resource, record);
      },
    });
    this.busy = false;
    // What failed stays selected, ready for another try, unless another filter may now hide it.
    if (outcome?.status !== 'failed' || list?.params.filter !== filter) return;
    const failed = outcome.error instanceof BulkError ? outcome.error.failures.map(({ id }) => id) : ids;
    selection?.set(ids, false);
    selection?.set(failed, true);
  }

  protected render(): unknown {
    if (!(this.subject || this.#selection.value?.size) || !this.isAvailable) return nothing;
    return html`<button
      class="${this.buttonClass} ${this.isDangerous ? 'danger' : ''}"
      part="button"
      title=${this.tooltip}
      aria-label=${this.tooltip}
      ?disabled=${this.busy}
      @click=${this.#run}
    >
      ${this.renderContent()}
    </button>`;
  }
}
