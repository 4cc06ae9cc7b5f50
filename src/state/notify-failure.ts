import type { BulkError } from '../data/contract/bulk.js';
import { errorText } from '../data/contract/errors.js';
import type { Services } from './services.js';

/** `name` says which record, for a user who may have moved on. */
export function notifyFailure(admin: Pick<Services, 'notify'>, error: unknown, name?: string): void {
  const bulk = (error as Error | undefined)?.name === 'BulkError' ? (error as Partial<BulkError>) : {};
  const [succeeded, failed] = [bulk.succeeded?.length ?? 0, bulk.failures?.length ?? 0];
  if (succeeded + failed > 1) {
    admin.notify('strato.write.partly_failed', {
      type: 'error',
      messageArgs: { succeeded, failed },
      detail: bulk.message,
    });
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
