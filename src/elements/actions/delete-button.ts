import glyph from 'lucide/dist/esm/icons/trash.mjs';
import type { Operation } from '../../state/writes/effects.js';
import type { IconNode } from '../../ui/icon.js';
import { define } from '../base/define.js';
import { removal, WriteButton, type WriteMessages, type WriteTarget } from './write-button.js';

/**
 * Deletes the record in scope, or the selection when it is in a list's `bulk-actions` slot.
 *
 * @slot icon - Replaces the icon.
 * @slot confirm-content - Replaces the confirmation's text.
 * @csspart button - The button.
 * @fires strato-before-delete - Before the write is queued. Cancel it to keep the record.
 * @fires strato-deleted - When the provider has confirmed.
 */
export class StratoDeleteButton extends WriteButton {
  protected readonly action = 'delete';
  protected readonly labelKey = 'ra.action.delete';
  protected readonly glyph: IconNode = glyph;
  protected override readonly isDangerous = true;
  protected override readonly removes = true;

  protected operation(target: WriteTarget): Operation {
    return removal('delete', 'deleteMany', this.resourceName, target);
  }

  protected messages(isBulk: boolean): WriteMessages {
    const stem = isBulk ? 'ra.message.bulk_delete' : 'ra.message.delete';
    return { success: 'ra.notification.deleted', title: `${stem}_title`, content: `${stem}_content` };
  }
}

define('strato-delete-button', StratoDeleteButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-delete-button': StratoDeleteButton;
  }
}
