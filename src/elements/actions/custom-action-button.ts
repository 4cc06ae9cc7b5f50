import glyph from 'lucide/dist/esm/icons/zap.mjs';
import { property } from 'lit/decorators.js';
import { fill, fillAddress } from '../../controllers/fill.js';
import type { DataRecord, Values } from '../../data/contract/types.js';
import '../../data/providers/simple-rest.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { setPath } from '../../data/values/paths.js';
import type { MessageArgs } from '../../i18n/types.js';
import type { Operation } from '../../state/writes/effects.js';
import { patchOf } from '../../state/writes/patch.js';
import type { MutationMode } from '../../state/writes/write.js';
import type { IconNode } from '../../ui/icon.js';
import { define } from '../base/define.js';
import { FormButton } from './form-button.js';
import type { WriteMessages, WriteTarget } from './write-button.js';

/**
 * Calls a method of the data provider, or an address of the API, for the record in scope or for each one of the
 * selection. With child inputs it asks for their values first. It waits for the reply unless it has a `mutation-mode`.
 *
 * @slot - Inputs, whose values are added to `data`.
 * @slot icon - Replaces the icon.
 * @slot confirm-content - Replaces the confirmation's text.
 * @csspart button - The button.
 * @csspart label - Its text.
 */
export class StratoActionButton extends FormButton {
  /** The provider's method. It is called with the resource and `{ id, data, previousData }`. */
  @property() method?: string;
  /** The address to call in place of a method, such as `/api/orders/{id}/refund`. */
  @property() url?: string;
  /** The HTTP method for `url`. `POST` by default. */
  @property({ attribute: 'http-method' }) httpMethod?: string;
  /** The values to send. */
  @property({ type: Object }) data?: Values;
  /** It asks before it acts. */
  @property({ type: Boolean }) confirm?: boolean;
  /** The inputs of its form, in place of children. */
  @property({ attribute: false }) fields?: FieldDefinition[];

  protected readonly labelKey = 'strato.action.run';
  protected readonly glyph: IconNode = glyph;

  protected get action(): string {
    return this.access ?? 'edit';
  }

  protected override get mode(): MutationMode {
    return this.mutationMode ?? this.mutationOptions?.mutationMode ?? 'pessimistic';
  }

  protected override get needsTarget(): boolean {
    return this.closest('[slot=bulk-actions]') !== null;
  }

  protected override get isAvailable(): boolean {
    const { url, method, subject } = this;
    if (!url === !method) this.warn('needs either method="…" or url="…".');
    const hasAddress = !url || this.needsTarget || fillAddress(this, url, subject) !== undefined;
    if (!hasAddress) this.warn(`url="${url}" names a value that the record does not have.`);
    return !url !== !method && hasAddress && super.isAvailable;
  }

  protected override asks(): boolean {
    return this.confirm === true;
  }

  protected override activate(): unknown {
    const { fields, labelText: label, confirmTitle, confirmContent, subject } = this;
    this.entered = {};
    if (!this.inputs.length && !fields?.length) return this.run();
    const worded = (text: string | undefined) => text && this.t(text, subject);
    const name = subject && this.t('strato.action.done', this.messageArgs(subject, 1));
    return this.ask({
      heading: worded(confirmTitle) ?? name ?? label,
      text: worded(confirmContent),
      submitLabel: label,
      fields,
    });
  }

  protected override messageArgs(record: DataRecord | undefined, count: number): MessageArgs {
    return { ...super.messageArgs(record, count), action: this.labelText };
  }

  protected messages(isBulk: boolean): WriteMessages {
    const key = isBulk && !this.needsTarget ? 'strato.action.name' : 'strato.action.done';
    return { success: key, title: key, content: 'strato.action.sure' };
  }

  #call(record: DataRecord | undefined): Operation {
    const { resourceName: resource, method = 'callEndpoint' } = this;
    const stated = { ...fill(this, this.data, record) };
    if (method === 'update' && record) return patchOf(resource, record, { ...stated, ...this.entered });
    const values = Object.entries(this.entered).reduce(
      (all, [path, value]) => setPath(all, path, value),
      stated,
    );
    const id = record && { id: record.id };
    if (!this.url)
      return {
        method,
        resource,
        params: { ...id, data: values, ...(record && { previousData: record }) },
      };
    const url = fillAddress(this, this.url, record);
    if (!url) throw new Error(`url="${this.url}" names a value that record ${record?.id} does not have.`);
    const data = Object.keys(values).length ? values : undefined;
    return {
      method,
      resource,
      params: { ...id, url, method: this.httpMethod?.toUpperCase() ?? 'POST', data },
    };
  }

  protected operation(target: WriteTarget): Operation | Operation[] {
    if ('record' in target || !this.needsTarget) return this.#call(this.subject);
    return target.ids.map((id) => this.#call(this.admin.queries.peek(this.resourceName, id) ?? { id }));
  }
}

define('strato-action-button', StratoActionButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-action-button': StratoActionButton;
  }
}
