import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { StoreController } from '../../controllers/store-controller.js';
import { BulkError } from '../../data/contract/bulk.js';
import type { DataRecord, Identifier } from '../../data/contract/types.js';
import type { MessageArgs } from '../../i18n/types.js';
import type { Redirect } from '../../state/services.js';
import type { Selection } from '../../state/list/selection.js';
import type { Operation } from '../../state/writes/effects.js';
import { notifyFailure } from '../../state/notify-failure.js';
import { doneText } from '../../state/writes/done-text.js';
import { permittedIds } from '../../state/writes/permitted.js';
import type { MutationOptions, WriteRequest } from '../../state/writes/request.js';
import type { MutationMode, WriteOutcome } from '../../state/writes/write.js';
import { writerOf } from '../../state/writes/writer.js';
import { confirmDialog } from '../../ui/confirm.js';
import { ignoreSecondClick } from '../../ui/second-click.js';
import '../shell/notifications.js';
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

  /** Several operations are sent in order, as one write. */
  protected abstract operation(target: WriteTarget): Operation | Operation[];

  protected abstract messages(isBulk: boolean): WriteMessages;

  protected get isAvailable(): boolean {
    if (this.removes && this.admin.resources.get(this.resourceName)?.noDelete) return false;
    return this.admin.can(this.action, this.resourceName, this.subject);
  }

  protected messageArgs(record: DataRecord | undefined, count: number): MessageArgs {
    return this.admin.resources.messageArgs(this.resourceName, record, count);
  }

  protected get mode(): MutationMode {
    return this.mutationMode ?? this.mutationOptions?.mutationMode ?? this.scope.mutationMode ?? 'undoable';
  }

  /** Whether it acts on a record or a selection, and so is drawn only with one. */
  protected get needsTarget(): boolean {
    return true;
  }

  /** Whether the user has to confirm first. */
  protected asks(mode: MutationMode): boolean {
    return mode !== 'undoable';
  }

  /** What a press does. */
  protected activate(): unknown {
    return this.run();
  }

  /** Makes the write, with `more` laid over its request. Resolves with nothing if it was never started. */
  protected async run({
    isConfirmed,
    ...more
  }: Partial<WriteRequest> & { isConfirmed?: boolean } = {}): Promise<WriteOutcome | undefined> {
    const { admin, subject: record, resourceName: resource, mutationOptions: options } = this;
    const mode = more.mutationMode ?? this.mode;
    const { list } = this.scope;
    const filter = list?.params.filter;
    const selection = this.#selection.value;
    const selected = selection?.ids ?? [];
    const ids = record || !admin.auth.provider?.canAccess ? selected : await this.#permitted(selected);
    if (!ids) return undefined;
    const skipped =
      ids.length < selected.length &&
      this.t('strato.write.skipped', { smart_count: selected.length - ids.length });
    if (!record && !ids.length && (this.needsTarget || skipped))
      return void (skipped && admin.notify(skipped, { type: 'warning', verbatim: true }));

    const keys = this.messages(!record);
    const only = ids.length === 1 ? (admin.queries.peek(resource, ids[0]!) ?? { id: ids[0]! }) : undefined;
    const args = this.messageArgs(record ?? only, record ? 1 : ids.length);
    const worded = (own: string | undefined) => own && this.t(own, { ...args, ...record });
    const message = (key: string) =>
      admin.resources.message(resource, `message.${key.split('.').pop()}`, key, args);
    const isAgreed =
      isConfirmed ||
      !this.asks(mode) ||
      (await confirmDialog(this.renderRoot, {
        title: worded(this.confirmTitle) || message(keys.title),
        content: worded(this.confirmContent) || message(keys.content),
        slot: 'confirm-content',
        confirmLabel: this.t('ra.action.confirm'),
        cancelLabel: this.t('ra.action.cancel'),
        danger: this.confirmColor ? this.confirmColor === 'warning' : this.isDangerous,
      }));
    if (!isAgreed) return undefined;

    let operations: [Operation];
    try {
      operations = [this.operation(record ? { record } : { ids })].flat() as [Operation];
    } catch (error) {
      return void notifyFailure(admin, error);
    }
    // In a list the row only goes away, and the list keeps its page and filters.
    const redirect = this.redirect ?? (record && this.removes && !list ? 'list' : 'none');
    const { location } = admin.router;
    this.busy = mode === 'pessimistic';
    const outcome = await writerOf(admin).start({
      ...options,
      operations,
      mutationMode: mode,
      origin: this,
      successText:
        worded(this.successMessage ?? options?.successMessage) ||
        doneText(admin, resource, keys.success, args),
      successDetail: skipped || undefined,
      ...more,
      onSuccess: (data, params) => {
        if (!record || this.removes) list?.selection.set(record ? [record.id] : ids, false);
        more.onSuccess?.(data, params);
        if (options?.onSuccess) options.onSuccess(data, params);
        else if (admin.router.location === location) admin.redirect(redirect, resource, record);
      },
    });
    this.busy = false;
    // What failed stays selected, ready for another try, unless another filter may now hide it.
    if (outcome?.status === 'failed' && list?.params.filter === filter) {
      const failed = outcome.error instanceof BulkError ? outcome.error.failures.map(({ id }) => id) : ids;
      selection?.set(ids, false);
      selection?.set(failed, true);
    }
    return outcome;
  }

  async #permitted(ids: Identifier[]): Promise<Identifier[] | void> {
    const { admin } = this;
    this.busy = true;
    return permittedIds(admin, this.action, this.resourceName, ids)
      .catch((error: unknown) => notifyFailure(admin, error))
      .finally(() => (this.busy = false));
  }

  #onClick(event: MouseEvent): void {
    const { admin } = this;
    ignoreSecondClick(event, (target) => target instanceof WriteButton && target.admin === admin);
    if (!this.busy) this.activate();
  }

  protected render(): unknown {
    if ((this.needsTarget && !this.subject && !this.#selection.value?.size) || !this.isAvailable)
      return nothing;
    // While busy it is only marked as disabled, so that it keeps the focus. A key that is held down presses it
    // once, although the focus moves on to the next row's.
    return html`<button
      class="${this.buttonClass} ${this.isDangerous ? 'danger' : ''}"
      part="button"
      title=${this.tooltip}
      aria-label=${this.tooltip}
      aria-description=${this.describedAs}
      aria-disabled=${this.busy ? 'true' : nothing}
      @keydown=${(event: KeyboardEvent) => event.repeat && event.key === 'Enter' && event.preventDefault()}
      @click=${this.#onClick}
    >
      ${this.renderContent()}
    </button>`;
  }
}
