import { sameId, type DataRecord } from '../../data/contract/types.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { getPath } from '../../data/values/paths.js';
import { positionsFor } from '../../state/list/positions.js';
import type { Services } from '../../state/services.js';
import type { Operation } from '../../state/writes/effects.js';
import { patchOf } from '../../state/writes/patch.js';
import { positionOf, type BoardColumn } from './board-columns.js';
import { keyLike } from './move.js';

export interface Move {
  resource: string;
  record: DataRecord;
  field: FieldDefinition;
  orderBy?: string;
  to: BoardColumn;
  /** Among the column's other cards. `Infinity` is after those that are not shown too. */
  place: number;
  /** The user's filter may hide cards of the column. */
  isFiltered: boolean;
}

/** The updates that a move takes: the card's own, then those of any cards that must make room. */
export async function planMove(
  admin: Pick<Services, 't'>,
  { resource, record, field, orderBy, to, place, isFiltered }: Move,
  readWhole: () => Promise<DataRecord[]>,
): Promise<Operation[]> {
  const stored = getPath(record, field.source);
  const isFlag = typeof to.value === 'boolean' && typeof stored === 'number';
  const value = { [field.source]: isFlag ? Number(to.value) : keyLike(to.value, stored, to.record) };
  if (!orderBy) return [patchOf(resource, record, value)];

  const without = (records: DataRecord[] = []) => records.filter(({ id }) => !sameId(id, record.id));
  const plan = (others: DataRecord[], at: number) => {
    if ([record, ...others].some((one) => Number.isNaN(positionOf(one, orderBy)) && getPath(one, orderBy)))
      throw new Error(admin.t('strato.board.not_numbers', { field: `"${orderBy}"` }));
    const column = [...others.slice(0, at), record, ...others.slice(at)];
    const isText = column.some((one) => typeof getPath(one, orderBy) === 'string');
    const changes = [
      ...positionsFor(
        others.map((one) => positionOf(one, orderBy)),
        at,
      ),
    ];
    const operations = changes
      .filter(([index, position]) => index === at || position !== positionOf(column[index]!, orderBy))
      .sort(([a], [b]) => Number(b === at) - Number(a === at))
      .map(([index, position]) =>
        patchOf(resource, column[index]!, {
          ...(index === at && value),
          [orderBy]: isText ? String(position) : position,
        }),
      );
    return { operations, reachesEnd: changes.some(([index]) => index === others.length) };
  };

  const known = without(to.records);
  const at = Math.min(place, known.length);
  const { operations, reachesEnd } = plan(known, at);
  // Cards that are not on screen must keep their order among those that are renumbered.
  const isSafe = isFiltered
    ? operations.length === 1 && place !== Infinity
    : !reachesEnd || to.records?.length === to.count;
  if (isSafe) return operations;
  const all = without(await readWhole());
  const previous = all.findIndex(({ id }) => sameId(id, known[at - 1]?.id));
  return plan(all, place === Infinity ? all.length : previous + 1).operations;
}
