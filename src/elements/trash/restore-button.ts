import glyph from 'lucide/dist/esm/icons/undo-2.mjs';
import type { Operation } from '../../state/writes/effects.js';
import type { IconNode } from '../../ui/icon.js';
import { removal, type WriteMessages, type WriteTarget } from '../actions/write-button.js';
import { define } from '../base/define.js';
import { TrashButton } from './trash-button.js';

/**
 * Restores the deleted record in scope, or the selection when it is in the trash's `bulk-actions` slot.
 *
 * @slot icon - Replaces the icon.
 * @slot confirm-content - Replaces the confirmation's text.
 * @csspart button - The button.
 * @fires strato-restored - When the provider has confirmed.
 */
export class StratoRestoreButton extends TrashButton {
  protected readonly action = 'restore';
  protected readonly labelKey = 'ra-soft-delete.action.restore';
  protected readonly glyph: IconNode = glyph;

  protected operation(target: WriteTarget): Operation {
    return removal('restoreOne', 'restoreMany', this.resourceName, target);
  }

  protected messages(): WriteMessages {
    return {
      success: 'ra-soft-delete.notification.restored',
      title: 'ra-soft-delete.message.restore_title',
      content: 'ra-soft-delete.message.restore_content',
    };
  }
}

define('strato-restore-button', StratoRestoreButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-restore-button': StratoRestoreButton;
  }
}
