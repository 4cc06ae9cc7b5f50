import glyph from 'lucide/dist/esm/icons/pencil-line.mjs';
import { property } from 'lit/decorators.js';
import { fill } from '../../controllers/fill.js';
import { isPlainObject } from '../../data/values/paths.js';
import type { Values } from '../../data/contract/types.js';
import type { Operation } from '../../state/writes/effects.js';
import type { IconNode } from '../../ui/icon.js';
import { define } from '../base/define.js';
import { WriteButton, type WriteMessages, type WriteTarget } from './write-button.js';

/**
 * Sets fixed values on the record in scope, or on the selection when it is in a list's `bulk-actions` slot.
 *
 * @slot icon - Replaces the icon.
 * @slot confirm-content - Replaces the confirmation's text.
 * @csspart button - The button.
 * @fires strato-before-save - Before the write is queued. Cancel it to leave the record as it is.
 * @fires strato-saved - When the provider has confirmed.
 */
export class StratoUpdateButton extends WriteButton {
  /** The fields to set, such as `{"status": "approved"}`. */
  @property({ type: Object }) data?: Values;

  protected readonly action = 'edit';
  protected readonly labelKey = 'ra.action.update';
  protected readonly glyph: IconNode = glyph;

  protected override get isAvailable(): boolean {
    if (isPlainObject(this.data)) return super.isAvailable;
    this.warn(`needs the fields to set, such as data='{"status": "approved"}'.`);
    return false;
  }

  protected operation(target: WriteTarget): Operation {
    const [resource, data] = [
      this.resourceName,
      { ...fill(this, this.data, 'record' in target ? target.record : undefined) },
    ];
    if (!('record' in target)) return { method: 'updateMany', resource, params: { ...target, data } };
    const params = { id: target.record.id, data, previousData: target.record };
    return { method: 'update', resource, params, isPartial: true };
  }

  protected messages(): WriteMessages {
    return {
      success: 'ra.notification.updated',
      title: 'ra.message.bulk_update_title',
      content: 'ra.message.bulk_update_content',
    };
  }
}

define('strato-update-button', StratoUpdateButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-update-button': StratoUpdateButton;
  }
}
