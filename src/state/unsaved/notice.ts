/** The lasting message about a write that the server may not have. */
import { sameId } from '../../data/types.js';
import type { NotificationAction } from '../notifications.js';
import type { Operation } from '../writes/effects.js';
import { changesOf } from '../writes/operations.js';
import type { Entry } from './items.js';
import type { Held, Journal } from './journal.js';

const MESSAGES = {
  pending: 'strato.unsaved.unsure',
  unsure: 'strato.unsaved.unsure',
  refused: 'strato.unsaved.refused',
  conflict: 'strato.unsaved.conflict',
};

/** Sending it again as it is could work. */
export const canResend = ({ state, isIncomplete, errors, typed }: Entry): boolean =>
  !isIncomplete && state !== 'conflict' && !(typed && errors?.length);

/** Whether the user has since saved other values in every field that the entry changes. */
export function supersedes(confirmed: Operation[], { operations: [old, ...rest] }: Entry): boolean {
  if (old?.method !== 'update' || rest.length) return false;
  const isSameRecord = (one: Operation) =>
    one.resource === old.resource && sameId(one.params?.id, old.params.id);
  const changed = confirmed.filter(isSameRecord).flatMap(changesOf).map(String);
  const paths = changesOf(old).map(String);
  return paths.length > 0 && paths.every((path) => changed.includes(path));
}

/** Closing it puts the decision off until the next start. */
export function showNotice(journal: Journal, held: Held): () => void {
  const { admin } = journal;
  const { entry } = held;
  const action = (label: string, method: 'review' | 'resend'): NotificationAction => ({
    label,
    run() {
      // It stays until the entry is dealt with, whatever comes of this.
      journal.show(held);
      journal.recover().then(
        (recovery) => recovery[method](held),
        () => admin.notify('ra.notification.http_error', { type: 'error' }),
      );
    },
  });
  return admin.notify(entry.message ?? admin.t(MESSAGES[entry.state], { name: entry.label }), {
    type: entry.state === 'unsure' ? 'warning' : 'error',
    verbatim: true,
    detail: entry.reason,
    autoHideDuration: null,
    actions: [
      action('strato.unsaved.review', 'review'),
      ...(canResend(entry) ? [action('strato.unsaved.send_again', 'resend')] : []),
      { label: 'strato.unsaved.discard', run: () => journal.drop(held) },
    ],
  });
}
