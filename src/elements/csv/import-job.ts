import { guardFormula } from '../../data/csv/formulas.js';
import type { CsvFile, ReadCsvOptions } from '../../data/csv/read.js';
import { CsvError } from '../../data/csv/csv-error.js';
import { cellText } from '../../data/csv/split.js';
import { quote } from '../../data/csv/write.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import type { AdminState } from '../../state/admin-state.js';
import type { ListStore } from '../../state/list/list-store.js';
import { Observable } from '../../state/observable.js';
import { runBatch } from '../../state/writes/batch.js';
import { FAILURES } from '../../state/writes/life-cycle.js';
import { reasonOf } from '../../state/writes/report.js';
import type { FailedState } from '../../state/writes/write.js';
import { writerOf } from '../../state/writes/writer.js';
import { importFields, type ImportFields } from './import-fields.js';
import { planImport, type ImportMode, type PlannedRow } from './import-plan.js';
import { readFile } from './read-file.js';

export interface ImportTarget {
  resource: string;
  declared: readonly FieldDefinition[];
  list?: ListStore;
}

/** Milliseconds between reports of progress. A fast provider answers for thousands of rows in that time. */
const REPORT_EVERY = 100;

/** One file on its way in: read, checked, corrected by the user, and written. */
export class ImportJob extends Observable {
  status: 'checking' | 'ready' | 'writing' | 'done' = 'checking';
  error?: unknown;
  options: ReadCsvOptions & { mode: ImportMode };
  target?: ImportFields;
  file?: CsvFile;
  plan: PlannedRow[] = [];
  /** The questions that the file has raised, answered or not. */
  readonly questions = new Map<string, CsvFile['questions'][number]>();
  readonly written = new Set<PlannedRow>();
  /** The rows whose reply was lost, and that the server does not show. They may have been saved. */
  readonly unsure = new Set<PlannedRow>();
  /** Set while the server has asked for a pause: when it ends. */
  waitsUntil?: number;
  /** How many rows of the plan are to be written, and for how many the provider has answered. */
  operationCount = 0;
  answered = 0;
  #work?: AbortController;
  #isReportDue = false;

  constructor(
    private readonly admin: AdminState,
    private readonly where: ImportTarget,
    readonly source: File,
    mode: ImportMode,
  ) {
    super();
    this.options = { mode };
    void this.check({});
  }

  /** Reads the file again with other options. */
  async check(changes: Partial<ImportJob['options']>): Promise<void> {
    const { admin, source } = this;
    const { resource, declared, list } = this.where;
    const signal = this.#begin('checking');
    const options = (this.options = { ...this.options, ...changes });
    try {
      const target = (this.target ??= await importFields(admin, resource, declared, list?.columns.offered));
      signal.throwIfAborted();
      const file = await readFile(source, { ...options, ...target, locale: admin.i18n.locale });
      signal.throwIfAborted();
      this.file = file;
      for (const question of file.questions) this.questions.set(question.option, question);
      this.changed();
      const { mode } = options;
      const plan = await planImport(admin, file, {
        resource,
        fields: target.fields,
        mode,
        shared: list?.options.shared,
        signal,
      });
      signal.throwIfAborted();
      this.plan = plan;
    } catch (error) {
      if (signal.aborted) return;
      this.error = error;
      this.plan = [];
      if (error instanceof CsvError) this.file = undefined;
    }
    this.operationCount = this.plan.filter(({ operation }) => operation).length;
    this.status = 'ready';
    this.changed();
  }

  async write(concurrency: number): Promise<void> {
    const rows = this.plan.filter(({ operation }) => operation);
    const signal = this.#begin('writing');
    try {
      await runBatch(
        writerOf(this.admin),
        rows.map(({ operation }) => operation!),
        {
          label: this.source.name,
          concurrency,
          signal,
          onPause: (until) => {
            this.waitsUntil = until;
            this.changed();
          },
          onResult: (index, result) => {
            const row = rows[index]!;
            if (result.state === 'unknown') this.unsure.add(row);
            if (result.state === 'confirmed') this.written.add(row);
            else row.problems.push({ column: '', text: '', message: this.#reasonFor(result) });
            this.#countAnswer();
          },
        },
      );
    } catch (error) {
      this.error = error;
    }
    const message = this.admin.t('strato.import.problem.cancelled');
    for (const row of rows) {
      if (!this.written.has(row) && !row.problems.length)
        row.problems.push({ column: '', text: '', message });
    }
    this.status = 'done';
    this.changed();
  }

  /** Stops the check, or the writes that have not started. */
  cancel(): void {
    this.#work?.abort();
  }

  /** The rows that have a problem, as they came and with the reason after them, to be mended and imported again. */
  rejectedCsv(): string {
    const { header, delimiter } = this.file!;
    const safe = (cell = '') =>
      guardFormula(cellText(cell)) === cellText(cell) ? cell : quote(guardFormula(cellText(cell)));
    const line = (cells: string[], note: string) => {
      const kept = [
        ...header.cells.map((_, at) => cells[at]),
        quote(note),
        ...cells.slice(header.cells.length),
      ];
      return `${kept.map(safe).join(delimiter)}\r\n`;
    };
    const rows = this.plan
      .filter((row) => row.problems.length && !this.unsure.has(row))
      .map(({ row, problems }) =>
        line(
          row.cells,
          problems.map(({ column, message }) => (column ? `${column}: ${message}` : message)).join('; '),
        ),
      );
    return `\uFEFF${line(header.cells, this.admin.t('strato.import.problem.label'))}${rows.join('')}`;
  }

  #countAnswer(): void {
    this.answered++;
    if (this.#isReportDue) return;
    this.#isReportDue = true;
    setTimeout(() => {
      this.#isReportDue = false;
      this.changed();
    }, REPORT_EVERY);
  }

  #reasonFor({ state, error }: { state: FailedState; error: unknown }): string {
    const { admin } = this;
    if (state === 'unknown') return admin.t('strato.write.unsure_row');
    if (state === 'conflict')
      return admin.t(FAILURES.conflict.message, { name: admin.resources.label(this.where.resource, 1) });
    return reasonOf(admin, error) || admin.t('ra.notification.http_error');
  }

  #begin(status: ImportJob['status']): AbortSignal {
    this.cancel();
    this.status = status;
    this.error = undefined;
    this.changed();
    return (this.#work = new AbortController()).signal;
  }
}
