/** Works out what an import would write, and which rows it would refuse. Nothing here writes. */
import { kindOf } from '../../data/csv/cells.js';
import type { CsvFile, CsvProblem, CsvRow } from '../../data/csv/read.js';
import { cellText, foldName } from '../../data/csv/split.js';
import type { FieldDefinition } from '../../data/field-definition.js';
import { changedPaths, copyPaths, getPath, setPath } from '../../data/paths.js';
import { isId, type DataRecord, type Values } from '../../data/types.js';
import { fieldTypes, Unparsed } from '../../field-types/registry.js';
import type { AdminState } from '../../state/admin-state.js';
import { validateField } from '../../state/form/validate-field.js';
import { errorMessage } from '../../state/form/validators.js';
import type { Operation } from '../../state/writes/effects.js';
import { referenceResolver } from './resolve-references.js';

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
  for (const planned of plan) {
    for (const { column, code } of planned.row.problems) report(planned, column, admin.t(MESSAGES[code]));
  }

  for (const [index, { field, header }] of columns.entries()) {
    if (!field) continue;
    const { source } = field;
    const { parse } = fieldTypes.get(field.type);
    if (field.reference) {
      const values = plan.flatMap(({ data }) => getPath(data, source));
      const resolve = await referenceResolver(
        admin,
        field,
        values,
        foldName(header) !== foldName(source),
        signal,
      );
      for (const planned of plan) {
        const value = getPath(planned.data, source);
        const matches = [value].flat().filter(isId).map(resolve);
        const unclear = matches.find((ids) => ids.length !== 1);
        const key = unclear?.length ? 'strato.import.problem.several' : 'strato.import.problem.unknown';
        if (unclear) report(planned, index, admin.t(key, { name: admin.resources.label(field.reference) }));
        else if (matches.length)
          planned.data = setPath(
            planned.data,
            source,
            Array.isArray(value) ? matches.flat() : matches[0]![0],
          );
      }
    } else if (parse && kindOf(field) === 'text') {
      // The reader leaves the types that it does not know as text, for them to parse.
      for (const planned of plan) {
        const text = getPath(planned.data, source);
        const value = typeof text === 'string' && text ? parse(text, { field, i18n: admin.i18n }) : text;
        if (value instanceof Unparsed) report(planned, index, admin.t(value.error));
        else planned.data = setPath(planned.data, source, value);
      }
    }
  }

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

  const check = async (planned: PlannedRow, values: Values, previous?: DataRecord) => {
    for (const field of fields) {
      const index = columns.findIndex((column) => column.field?.source === field.source);
      const isReported = planned.problems.some(({ column }) => column === columns[index]?.header);
      if (field.source === 'id' || isReported || (index < 0 && (previous || field.readonly))) continue;
      const value = getPath(values, field.source);
      const error = await validateField(field, value, values, { admin, resource, record: previous, signal });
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
    const { id, ...rest } = planned.data;
    const key = mode !== 'create' && isId(id) ? String(id) : undefined;
    const previousData = key === undefined ? undefined : existing.get(key);
    const fail = (message: string) => report(planned, Math.max(0, idColumn), admin.t(message));
    const repeated = repeats(planned, 'id', key);
    if (repeated) report(planned, idColumn, repeated);
    if (mode === 'update' && !previousData) fail('ra.notification.item_doesnt_exist');
    else if (!admin.can(previousData ? 'edit' : 'create', resource)) fail('ra.notification.not_authorized');

    // An empty cell is no change to a value that is empty already, be it null, "" or absent; nor to a
    // password, which an export leaves empty.
    const isChange = ({ source, type, readonly }: FieldDefinition) =>
      source !== 'id' &&
      !readonly &&
      (type !== 'password' || Boolean(getPath(rest, source))) &&
      (getPath(rest, source) ?? '') !== (getPath(previousData, source) ?? '');
    const data = previousData
      ? copyPaths(
          previousData,
          rest,
          columns.flatMap(({ field }) => (field && isChange(field) ? field.source : [])),
        )
      : { ...(key === undefined ? rest : planned.data), ...shared };
    await check(planned, data, previousData);
    if (planned.problems.length || (previousData && !changedPaths(previousData, data).length)) continue;
    planned.operation = previousData
      ? { method: 'update', resource, params: { id: previousData.id, data, previousData } }
      : { method: 'create', resource, params: { data } };
  }
  return plan;
}
