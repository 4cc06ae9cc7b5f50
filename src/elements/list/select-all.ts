import type { AdminState } from '../../state/admin-state.js';
import type { ListStore } from '../../state/list/list-store.js';
import { readAll } from '../../state/list/read-all.js';
import { applyEffects } from '../../state/writes/effects.js';
import { notifyFailure } from '../../state/writes/mutate.js';

/** Ticks every record that matches, on every page. Any other change of the selection meanwhile calls it off. */
export async function selectAll(admin: AdminState, list: ListStore, limit = 10_000): Promise<void> {
  const cancel = new AbortController();
  const stop = list.selection.subscribe(() => cancel.abort());
  try {
    const { records, isComplete } = await readAll(list.readPage!, { limit, signal: cancel.signal });
    const { data } = applyEffects({ data: records }, admin.writes.effects(list.content.resource));
    list.selection.set(
      data.map(({ id }) => id),
      true,
    );
    if (isComplete) return;
    admin.notify('ra.message.select_all_limit_reached', {
      type: 'warning',
      messageArgs: { max: data.length },
    });
  } catch (error) {
    if (!cancel.signal.aborted) notifyFailure(admin, error);
  } finally {
    stop();
  }
}
