import glyph from 'lucide/dist/esm/icons/trash.mjs';
import type { Operation } from '../../state/writes/effects.js';
import type { IconNode } from '../../ui/icon.js';
import { removal, type WriteMessages, type WriteTarget } from '../actions/write-button.js';
import { define } from '../base/define.js';
import { TrashButton } from './trash-button.js';

/**
 * Deletes the deleted record in scope for good, or the selection when it is in the trash's `bulk-actions` slot.
 *
 * @slot icon - Replaces the icon.
 * @slot confirm-content - Replaces the confirmation's text.
 * @csspart button - The button.
 * @fires strato-before-delete - Before the write is queued. Cancel it to keep the record in the trash.
 * @fires strato-deleted - When the provider has confirmed.
 */
export class StratoHardDeleteButton extends TrashButton {
  protected readonly action = 'delete';
  protected readonly labelKey = 'ra-soft-delete.action.delete_permanently';
  protected readonly glyph: IconNode = glyph;
  protected override readonly isDangerous = true;

  protected operation(target: WriteTarget): Operation {
    return removal('hardDelete', 'hardDeleteMany', this.resourceName, target);
  }

  protected messages(): WriteMessages {
    return {
      success: 'ra-soft-delete.notification.deleted_permanently',
      title: 'ra-soft-delete.message.delete_permanently_title',
      content: 'ra-soft-delete.message.delete_permanently_content',
    };
  }
}

define('strato-hard-delete-button', StratoHardDeleteButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-hard-delete-button': StratoHardDeleteButton;
  }
}
