import glyph from 'lucide/dist/esm/icons/archive.mjs';
import type { Operation } from '../../state/writes/effects.js';
import type { IconNode } from '../../ui/icon.js';
import { removal, WriteButton, type WriteMessages, type WriteTarget } from '../actions/write-button.js';
import { define } from '../base/define.js';

/**
 * Moves the record in scope to the trash, or the selection when it is in a list's `bulk-actions` slot.
 *
 * @slot icon - Replaces the icon.
 * @slot confirm-content - Replaces the confirmation's text.
 * @csspart button - The button.
 * @fires strato-before-delete - Before the write is queued. Cancel it to keep the record.
 * @fires strato-deleted - When the provider has confirmed.
 */
export class StratoSoftDeleteButton extends WriteButton {
  protected readonly action = 'soft_delete';
  protected readonly labelKey = 'ra-soft-delete.action.soft_delete';
  protected readonly glyph: IconNode = glyph;
  protected override readonly removes = true;

  protected operation(target: WriteTarget): Operation {
    return removal('softDelete', 'softDeleteMany', this.resourceName, target);
  }

  protected messages(): WriteMessages {
    return {
      success: 'ra-soft-delete.notification.soft_deleted',
      title: 'ra-soft-delete.message.soft_delete_title',
      content: 'ra-soft-delete.message.soft_delete_content',
    };
  }
}

define('strato-soft-delete-button', StratoSoftDeleteButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-soft-delete-button': StratoSoftDeleteButton;
  }
}
