/** The lasting message about a write that the server may not have. */
import { sameId } from '../../data/contract/types.js';
import type { Services } from '../services.js';
import type { Operation } from '../writes/effects.js';
import { FAILURES } from '../writes/life-cycle.js';
import { changesOf } from '../writes/operations.js';
import type { Entry } from './items.js';

const shownFor = (state: Entry['state']) => FAILURES[state === 'pending' ? 'unknown' : state];

/** Sending it again as it is could work. */
export const canResend = ({ state, isIncomplete, errors, typed }: Entry): boolean =>
  !isIncomplete && shownFor(state).canResend && !(typed && errors?.length);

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
export function showNotice(
  admin: Pick<Services, 't' | 'notify' | 'resources'>,
  entry: Entry,
  decisions: Record<'review' | 'resend' | 'discard', () => void>,
): () => void {
  const { message, type } = shownFor(entry.state);
  const missing = (entry.missing ?? []).map((source) =>
    admin.t('strato.unsaved.choose_again', {
      name: admin.resources.fieldLabel(entry.operations[0]?.resource, { source }),
    }),
  );
  return admin.notify(entry.message ?? admin.t(message, { name: entry.label }), {
    type,
    verbatim: true,
    detail: [entry.reason ?? [], missing].flat().join('\n'),
    autoHideDuration: null,
    actions: [
      { label: 'strato.unsaved.review', run: decisions.review },
      ...(canResend(entry) ? [{ label: 'strato.unsaved.send_again', run: decisions.resend }] : []),
      { label: 'strato.unsaved.discard', run: decisions.discard },
    ],
  });
}
