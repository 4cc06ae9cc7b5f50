import { CsvError } from '../../data/csv/csv-error.js';
import { writeWorkbook, type WriteWorkbookOptions } from '../../data/csv/workbook.js';
import { recordColumns, writeCsv } from '../../data/csv/write.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { perLanguage } from '../../data/schema/translatable.js';
import { idOf } from '../../data/values/ids.js';
import { getPath } from '../../data/values/paths.js';
import { isId, type DataRecord } from '../../data/contract/types.js';
import { toCell } from '../../field-types/codecs/codec.js';
import type { AdminState } from '../../state/admin-state.js';
import type { ListStore } from '../../state/list/list-store.js';
import { readAll, type AllRecords } from '../../state/list/read-all.js';
import { notifyFailure } from '../../state/notify-failure.js';
import { applyEffects } from '../../state/writes/effects.js';
import { showProgress } from '../../ui/progress-dialog.js';
import { download } from './download.js';
import type { StratoExportButton } from './export-button.js';

type ExportOptions = Pick<
  StratoExportButton,
  | 'include'
  | 'exclude'
  | 'references'
  | 'format'
  | 'delimiter'
  | 'noBom'
  | 'filename'
  | 'limit'
  | 'exporter'
  | 'selection'
>;

interface Column {
  header: string;
  read(record: DataRecord): unknown;
}

/** A reference by name has its label for a header, which is how an import knows to read it by name. */
async function namedColumn(
  admin: AdminState,
  resource: string,
  field: FieldDefinition,
  records: DataRecord[],
): Promise<Column> {
  const { source, reference } = field;
  const ids = new Set(records.flatMap((record) => [getPath(record, source)].flat().map(idOf).filter(isId)));
  const targets = await admin.queries.lookup.load(reference!, [...ids]);
  const names = new Map(targets.map((one) => [String(one.id), admin.resources.represent(reference, one)]));
  const nameOf = (id: unknown) => (isId(id) ? (names.get(String(id)) ?? `#${id}`) : id);
  return {
    header: admin.resources.fieldLabel(resource, field) || source,
    read(record) {
      const value = getPath(record, source);
      return Array.isArray(value) ? value.map(idOf).map(nameOf) : nameOf(idOf(value));
    },
  };
}

async function toRows(
  admin: AdminState,
  resource: string,
  records: DataRecord[],
  given: FieldDefinition[],
  options: ExportOptions,
): Promise<unknown[][]> {
  const isDenied = ({ access }: FieldDefinition) => access && !admin.can(access, resource);
  const left = [...(options.exclude ?? []), ...given.filter(isDenied).map(({ source }) => source)];
  const fields = given.flatMap(perLanguage);
  const declared = fields.map(({ source }) => source);
  const withLanguages = (name: string) =>
    perLanguage(given.find(({ source }) => source === name) ?? { source: name, type: '' }).map(
      ({ source }) => source,
    );
  const sources = (options.include?.flatMap(withLanguages) ?? recordColumns(records, declared)).filter(
    (source) => !left.some((other) => `${source}.`.startsWith(`${other}.`)),
  );
  const columns = await Promise.all(
    sources.map((source): Column | Promise<Column> => {
      const field = fields.find((one) => one.source === source && !one.type.startsWith('reference-many'));
      if (field?.reference && options.references === 'name')
        return namedColumn(admin, resource, field, records);
      const read = (record: DataRecord) => {
        const value = getPath(record, source);
        return field ? toCell(value, { field, i18n: admin.i18n }) : value;
      };
      return { header: source, read };
    }),
  );
  return [
    columns.map(({ header }) => header),
    ...records.map((record) => columns.map(({ read }) => read(record))),
  ];
}

async function toFile(
  rows: unknown[][],
  resource: string,
  workbook: WriteWorkbookOptions,
  options: ExportOptions,
) {
  const { filename, format = filename?.split('.').pop(), delimiter, noBom } = options;
  const ending = format?.toLowerCase() === 'xlsx' ? 'xlsx' : delimiter === 'tab' ? 'tsv' : 'csv';
  const content =
    ending === 'xlsx'
      ? await writeWorkbook(rows, workbook)
      : writeCsv(rows, { delimiter: delimiter === 'tab' ? '\t' : delimiter, bom: !noBom });
  return { content, name: filename ?? `${resource}.${ending}` };
}

/** Ticked rows that are on the page are taken from it, and the others are fetched. */
async function readSelection(admin: AdminState, { selection, content }: ListStore): Promise<AllRecords> {
  const shown = content.data?.filter(({ id }) => selection.has(id)) ?? [];
  const { ids } = selection;
  const records = shown.length >= ids.length ? shown : await admin.queries.lookup.load(content.resource, ids);
  return { records, total: ids.length, isComplete: records.length >= ids.length };
}

/** Reads what matches, with progress and Cancel, and gives it to the exporter or to the browser as a file. */
export async function exportList(
  admin: AdminState,
  list: ListStore,
  options: ExportOptions = {},
): Promise<void> {
  const { resource } = list.content;
  const { format } = admin.i18n.numberFormat();
  const fields = [...list.columns.ordered(), ...(admin.resources.get(resource)?.fields ?? [])];
  // The list may be left meanwhile, and would take a dialog inside it along.
  const progress = showProgress((admin.host as Element).shadowRoot!, {
    title: admin.t('strato.export.title', { name: admin.resources.label(resource) }),
    cancelLabel: admin.t('ra.action.cancel'),
  });
  const { signal } = progress;
  const onProgress = (count: number, total?: number) =>
    progress.update(admin.t('strato.export.progress', { count: format(count) }), total && count / total);
  // Pages read under two filters would make a file that matches neither.
  const { params } = list;
  const { epoch } = admin.gateway;
  const stops = [
    list.subscribe(() => list.params !== params && progress.cancel()),
    admin.queries.subscribe(() => admin.gateway.epoch !== epoch && progress.cancel()),
  ];
  try {
    const read = options.selection
      ? await readSelection(admin, list)
      : await readAll(list.readPage!, { signal, onProgress, limit: options.limit });
    const { data: records } = applyEffects({ data: read.records }, admin.writes.effects(resource));
    const exporter = options.exporter ?? list.options.exporter;
    const rows = exporter ? undefined : await toRows(admin, resource, records, fields, options);
    const timeColumns = rows?.[0]!.flatMap((header, at) =>
      fields.some(({ source, type }) => source === header && type.startsWith('date')) ? at : [],
    );
    const file =
      rows &&
      (await toFile(rows, resource, { sheet: admin.resources.label(resource), timeColumns }, options));
    signal.throwIfAborted();
    progress.close();
    if (exporter) await exporter(records, { resource, fields: list.columns.visible() });
    else download(file!.content, file!.name);
    if (read.isComplete) return;
    const messageArgs = { count: format(records.length), total: read.total && format(read.total) };
    const key = read.total ? 'strato.export.partial' : 'strato.export.partial_unknown';
    admin.notify(key, { type: 'warning', messageArgs, autoHideDuration: null });
  } catch (error) {
    if (error instanceof CsvError)
      admin.notify('strato.export.cell_too_long', { type: 'error', messageArgs: { name: error.column } });
    else if (!signal.aborted) notifyFailure(admin, error);
  } finally {
    for (const stop of stops) stop();
    progress.close();
  }
}
