import { BulkError } from '../data/contract/bulk.js';
import { errorText } from '../data/contract/errors.js';
import type { Services } from './services.js';

/** `name` says which record, for a user who may have moved on. */
export function notifyFailure(admin: Pick<Services, 'notify'>, error: unknown, name?: string): void {
  if (error instanceof BulkError && error.succeeded.length + error.failures.length > 1) {
    const messageArgs = { succeeded: error.succeeded.length, failed: error.failures.length };
    admin.notify('strato.write.partly_failed', { type: 'error', messageArgs, detail: error.message });
  } else if (name) {
    admin.notify('strato.unsaved.refused', {
      type: 'error',
      messageArgs: { name },
      detail: errorText(error),
    });
  } else {
    const text = errorText(error);
    admin.notify(text || 'ra.notification.http_error', { type: 'error', verbatim: text !== '' });
  }
}
