/** Works out what an import would write, and which rows it would refuse. Nothing here writes. */
import { pathOf } from '../../data/csv/columns.js';
import type { CsvFile, CsvProblem, CsvRow } from '../../data/csv/read.js';
import { cellText, foldName } from '../../data/csv/split.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { idOf } from '../../data/values/ids.js';
import { deepEqual, getPath, setPath } from '../../data/values/paths.js';
import { isId, type DataRecord, type Values } from '../../data/contract/types.js';
import { Unparsed } from '../../field-types/registry.js';
import type { AdminState } from '../../state/admin-state.js';
import { runValidators } from '../../state/form/run-validators.js';
import { validatorsOf } from '../../state/form/validate-field.js';
import { errorMessage } from '../../state/form/form-errors.js';
import type { Operation } from '../../state/writes/effects.js';
import { isUntouched, resolveIds, storedValue } from './import-values.js';
import { referenceResolver, type Resolver } from './resolve-references.js';

export type ImportMode = 'upsert' | 'create' | 'update';

export interface RowProblem {
  /** The column's header, or the label of a field that the file lacks. */
  column: string;
  text: string;
  message: string;
}

export interface PlannedRow {
  row: CsvRow;
  data: Values;
  problems: RowProblem[];
  /** Absent if the row has a problem, or would change nothing. */
  operation?: Operation;
}

export interface PlanRequest {
  resource: string;
  fields: readonly FieldDefinition[];
  mode: ImportMode;
  /** Values that every new record gets, such as the id of the list's parent. */
  shared?: Values;
  signal: AbortSignal;
}

const MESSAGES: Record<CsvProblem['code'], string> = {
  number: 'ra.validation.number',
  date: 'strato.import.problem.date',
  boolean: 'strato.import.problem.boolean',
  choice: 'strato.import.problem.choice',
  json: 'strato.import.problem.json',
  encoding: 'strato.import.problem.encoding',
  ambiguous: 'strato.import.problem.ambiguous',
  order: 'strato.import.problem.order',
  mark: 'strato.import.problem.mark',
  formula: 'strato.import.problem.formula',
  rounded: 'strato.import.problem.rounded',
  extra: 'strato.import.problem.extra',
  total: 'strato.import.problem.total',
};

/** Rows between pauses in which the page can draw. */
const STRETCH = 2000;

export async function planImport(
  admin: AdminState,
  file: CsvFile,
  request: PlanRequest,
): Promise<PlannedRow[]> {
  const { resource, fields, mode, shared, signal } = request;
  const { columns } = file;
  const report = (planned: PlannedRow, index: number, message: string) =>
    planned.problems.push({
      column: columns[index]?.header ?? `#${index + 1}`,
      text: cellText(planned.row.cells[index]),
      message,
    });
  const plan: PlannedRow[] = file.rows.map((row) => ({ row, data: row.record, problems: [] }));

  const resolvers = new Map<number, Resolver>();
  for (const [index, { field, header }] of columns.entries()) {
    if (!field?.reference) continue;
    const values = plan.flatMap(({ data }) => getPath(data, field.source)).map(idOf);
    const prefersNames = foldName(header) !== foldName(field.source);
    resolvers.set(index, await referenceResolver(admin, field, values, prefersNames, signal));
  }

  /** The record with the row's cells laid on it. It is the same object if none of them changes it. */
  const fill = (planned: PlannedRow, record: Values, isStored: boolean): Values => {
    const { row } = planned;
    const untouched = new Set<number>();
    let data = record;
    for (const [index, { field }] of columns.entries()) {
      if (!field || field.source === 'id') continue;
      const resolver = resolvers.get(index);
      const previous = getPath(record, field.source);
      const context = { field, previous, i18n: admin.i18n, find: resolver?.find };
      if (isStored && (field.readonly || isUntouched(row.cells[index], context))) untouched.add(index);
      if (untouched.has(index) || row.problems.some(({ column }) => column === index)) continue;
      const read = getPath(row.record, pathOf(field));
      const named = resolver
        ? resolveIds(read, resolver, previous, admin.resources.label(field.reference!))
        : read;
      const value = storedValue(named, context);
      if (value instanceof Unparsed) report(planned, index, admin.t(value.error));
      else if (!deepEqual(value, previous)) data = setPath(data, pathOf(field), value);
    }
    for (const { column, code, otherLine: line } of row.problems)
      if (!untouched.has(column) || code === 'total')
        report(planned, column, admin.t(MESSAGES[code], { line }));
    return data;
  };

  const idColumn = columns.findIndex(({ field }) => field?.source === 'id');
  const ids = mode === 'create' ? [] : plan.map(({ data }) => data.id).filter(isId);
  admin.queries.lookup.invalidate(resource, ids);
  const existing = new Map(
    (await admin.queries.lookup.load(resource, ids)).map((one) => [String(one.id), one]),
  );
  const lines = new Map<string, number>();
  /** The server cannot tell that two rows of the file have the same value until one is written. */
  const repeats = ({ row }: PlannedRow, source: string, value: unknown) => {
    const key = `${source}=${String(value)}`;
    if (value == null) return undefined;
    if (lines.has(key)) return admin.t('strato.import.problem.duplicate', { line: lines.get(key) });
    return void lines.set(key, row.line);
  };

  const rules = fields.map((field) => ({
    field,
    index: columns.findIndex((column) => column.field?.source === field.source),
    validators: validatorsOf(field),
  }));
  const check = async (planned: PlannedRow, values: Values, previous?: DataRecord) => {
    for (const { field, index, validators } of rules) {
      const isReported = planned.problems.some(({ column }) => column === columns[index]?.header);
      if (field.source === 'id' || isReported || (index < 0 && (previous || field.readonly))) continue;
      const value = getPath(values, field.source);
      const context = { source: field.source, admin, resource, record: previous, signal };
      const error = await runValidators(validators, value, values, context);
      const message = error
        ? errorMessage(error, admin.i18n)
        : field.unique
          ? repeats(planned, field.source, value)
          : undefined;
      if (message && index >= 0) report(planned, index, message);
      else if (message) planned.problems.push({ column: field.label!, text: '', message });
    }
  };

  for (const [count, planned] of plan.entries()) {
    if (count % STRETCH === STRETCH - 1) await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    const { id } = planned.data;
    const key = mode !== 'create' && isId(id) ? String(id) : undefined;
    const previousData = key === undefined ? undefined : existing.get(key);
    const fail = (message: string) => report(planned, Math.max(0, idColumn), admin.t(message));
    const repeated = repeats(planned, 'id', key);
    if (repeated) report(planned, idColumn, repeated);
    if (mode === 'update' && !previousData) fail('ra.notification.item_doesnt_exist');
    else if (!admin.can(previousData ? 'edit' : 'create', resource)) fail('ra.notification.not_authorized');

    const filled = fill(
      planned,
      previousData ?? (key === undefined ? {} : { id }),
      previousData !== undefined,
    );
    if (filled === previousData) continue;
    const data = (planned.data = previousData ? filled : { ...filled, ...shared });
    if (!planned.row.problems.some(({ code }) => code === 'total')) await check(planned, data, previousData);
    if (planned.problems.length) continue;
    planned.operation = previousData
      ? { method: 'update', resource, params: { id: previousData.id, data, previousData } }
      : { method: 'create', resource, params: { data } };
  }
  return plan;
}
