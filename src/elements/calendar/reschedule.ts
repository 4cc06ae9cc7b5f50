import { ScopeController, type Host } from '../../controllers/scope.js';
import type { DataRecord, Values } from '../../data/contract/types.js';
import { deepEqual, getPath } from '../../data/values/paths.js';
import { errorMessage } from '../../state/form/form-errors.js';
import { validateField } from '../../state/form/validate-field.js';
import { patchOf } from '../../state/writes/patch.js';
import { startMove } from '../board/move.js';
import { isAllDay, spanOf, type Ends } from './spans.js';

/** Writes a record's new dates, unless a rule of their fields refuses them. */
export async function reschedule(host: Host, record: DataRecord, ends: Ends, values: Values): Promise<void> {
  const scope = ScopeController.of(host).value;
  const [admin, { resource }] = [scope.admin!, scope.list!.content];
  if (Object.entries(values).every(([source, value]) => deepEqual(value, getPath(record, source)))) return;
  const operation = patchOf(resource, record, values);
  const data = operation.params.data as DataRecord;
  for (const field of [ends.start, ends.end]) {
    if (!field || !(field.source in values)) continue;
    const error = await validateField(field, values[field.source], data, { admin, resource, record });
    if (!error) continue;
    const reason = `${admin.resources.fieldLabel(resource, field)}: ${errorMessage(error, admin.i18n)}`;
    return void admin.notify('{reason}', { type: 'error', messageArgs: { reason } });
  }
  const { start, end = start + 1 } = spanOf(data, ends)!;
  const format = admin.i18n.dateFormat(
    { dateStyle: 'medium', ...(!isAllDay(ends) && { timeStyle: 'short' }) },
    {},
    'UTC',
  );
  const place = format.formatRange(start, end - Number(isAllDay(ends)));
  startMove(host, [operation], admin.resources.represent(resource, record), place);
}
