import type { ListStore } from '../../state/list/list-store.js';
import { readAll } from '../../state/list/read-all.js';
import { notifyFailure } from '../../state/notify-failure.js';
import type { Services } from '../../state/services.js';
import { applyEffects } from '../../state/writes/effects.js';

/** Ticks every record that matches, on every page. Any other change of the selection meanwhile calls it off. */
export async function selectAll(
  admin: Pick<Services, 'notify' | 'writes' | 'gateway' | 'host' | 't'>,
  list: ListStore,
  limit = 10_000,
): Promise<void> {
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
