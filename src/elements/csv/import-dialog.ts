import upload from 'lucide/dist/esm/icons/upload.mjs';
import { html, nothing } from 'lit';
import { StoreController } from '../../controllers/store-controller.js';
import { CsvError, MAX_BYTES, MAX_ROWS, MAX_UNPACKED_BYTES } from '../../data/csv/csv-error.js';
import { errorText } from '../../data/contract/errors.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { busyText } from '../../state/writes/life-cycle.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { controlStyles } from '../../ui/control.styles.js';
import { dialogStyles } from '../../ui/dialog.styles.js';
import { takesEscape } from '../../ui/escape.js';
import { icon } from '../../ui/icon.js';
import { progressStyles } from '../../ui/progress-dialog.js';
import { define } from '../base/define.js';
import { StratoElement } from '../base/strato-element.js';
import { download } from './download.js';
import { importStyles } from './import-dialog.styles.js';
import { ImportJob } from './import-job.js';
import type { ImportMode } from './import-plan.js';
import { renderMapping, renderOptions, renderProblems } from './import-preview.js';

const FILE_ERRORS: Record<Exclude<CsvError['code'], 'long_cell'>, string> = {
  unpacked: 'strato.import.error.unpacked',
  no_sheet: 'strato.import.error.empty',
  workbook: 'strato.import.error.workbook',
  binary: 'strato.import.error.binary',
  empty: 'strato.import.error.empty',
  too_large: 'strato.import.error.too_large',
  too_long: 'strato.import.error.too_long',
  open_quote: 'strato.import.error.open_quote',
};

/** @internal What `<strato-import-button>` opens. It is in the page only while it is open. */
export class StratoImportDialog extends StratoElement {
  static override styles = [buttonStyles, controlStyles, dialogStyles, progressStyles, importStyles];

  resource = '';
  declared: readonly FieldDefinition[] = [];
  mode?: ImportMode;
  concurrency?: number;
  #job?: ImportJob;

  constructor() {
    super();
    new StoreController(this, () => this.#job);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#job?.cancel();
  }

  protected override updated(): void {
    const dialog = this.renderRoot.querySelector('dialog');
    if (!dialog) this.remove();
    else if (!dialog.open && this.isConnected) dialog.showModal();
  }

  #choose(file: File | undefined): void {
    if (!file || this.#job?.status === 'writing') return;
    const { resource, declared } = this;
    const list = this.scope.list?.content.resource === resource ? this.scope.list : undefined;
    this.#job?.cancel();
    this.#job = new ImportJob(this.admin, { resource, declared, list }, file, this.mode ?? 'upsert');
    this.requestUpdate();
  }

  /** While it writes, Cancel and Escape only stop it, so that the user sees how far it came. */
  #dismiss(event: Event): void {
    event.preventDefault();
    this.#job?.cancel();
    if (this.#job?.status === 'writing') return;
    this.renderRoot.querySelector('dialog')!.close();
    this.remove();
  }

  #renderPicker(): unknown {
    const name = this.#job?.source.name;
    const onChange = ({ target }: Event) => {
      const input = target as HTMLInputElement;
      this.#choose(input.files?.[0]);
      // The same file can then be chosen again once it is mended.
      input.value = '';
    };
    return html`<label class="drop ${name ? '' : 'empty'}">
      ${name ? html`<b>${name}</b>` : html`${icon(upload)}<span class="muted">${this.t('strato.import.hint')}</span>`}
      <span class="button">${this.t('strato.import.choose')}</span>
      <input
        class="visually-hidden"
        type="file"
        aria-label=${this.t('strato.import.choose')}
        accept=".csv,.tsv,.txt,.xlsx,text/*"
        @change=${onChange}
      />
    </label>`;
  }

  #errorText(error: unknown): string {
    if (!(error instanceof CsvError) || error.code === 'long_cell')
      return errorText(error) || this.t('ra.notification.http_error');
    const rows = this.i18n.numberFormat().format(MAX_ROWS);
    return this.t(FILE_ERRORS[error.code], {
      line: error.line,
      size: (error.code === 'unpacked' ? MAX_UNPACKED_BYTES : MAX_BYTES) / 1e6,
      rows,
    });
  }

  /** What will be written, what is being written, or what was. */
  #summary(
    { status, plan, written, answered, file, error, unsure, waitsUntil }: ImportJob,
    total: number,
  ): string {
    const { format } = this.i18n.numberFormat();
    if (status === 'checking') return this.t('strato.import.checking');
    if (status === 'writing') {
      const progress = this.t('strato.import.progress', { count: format(answered), total: format(total) });
      return waitsUntil ? `${progress}. ${busyText(this.admin, waitsUntil)}` : progress;
    }
    if (error && status === 'ready') return '';
    if (!file!.columns.some(({ field }) => field)) return this.t('strato.import.no_columns');
    const rows = status === 'done' ? [...written] : plan;
    const count = (method: string) =>
      format(rows.filter(({ operation }) => operation?.method === method).length);
    return this.t(status === 'done' ? 'strato.import.result' : 'strato.import.plan', {
      created: count('create'),
      updated: count('update'),
      unchanged: format(plan.filter(({ operation, problems }) => !operation && !problems.length).length),
      rejected: format(plan.filter((row) => row.problems.length && !unsure.has(row)).length),
    });
  }

  protected render(): unknown {
    const job = this.#job;
    const { i18n } = this;
    const { status, file, error } = job ?? {};
    const isPreparing = status !== 'writing' && status !== 'done';
    const total = job?.operationCount ?? 0;
    const isSettled = status === 'ready' || status === 'done';
    const canWrite =
      status === 'ready' && total > 0 && !file!.questions.length && file!.columns.some(({ field }) => field);
    const saveRejected = () =>
      download(job!.rejectedCsv(), `${job!.source.name.replace(/\.\w+$/, '')}-rejected.csv`);
    const onDrop = (event: DragEvent) => {
      event.preventDefault();
      if (event.type === 'drop') this.#choose(event.dataTransfer?.files[0]);
    };
    return html`<dialog
      aria-labelledby="title"
      @cancel=${this.#onCancel}
      @keydown=${(event: KeyboardEvent) => takesEscape(event) && this.#dismiss(event)}
      @dragover=${onDrop}
      @drop=${onDrop}
    >
      <h2 id="title">
        ${this.t('strato.import.title', { name: this.admin.resources.label(this.resource) })}
      </h2>
      <div class="body">
        ${isPreparing ? this.#renderPicker() : nothing}
        ${error ? html`<p role="alert" dir="auto">${this.#errorText(error)}</p>` : nothing}
        ${job && file && isPreparing ? [renderOptions(job, i18n), renderMapping(job, i18n)] : nothing}
        <p role="status">${job ? this.#summary(job, total) : nothing}</p>
        ${status === 'writing' ? html`<progress aria-labelledby="title" max=${total} value=${job!.answered}></progress>` : nothing}
        ${isSettled ? renderProblems(job!, i18n) : nothing}
      </div>
      <footer>
        ${
          isSettled && job!.plan.some((row) => row.problems.length && !job!.unsure.has(row))
            ? html`<button class="button rejected" @click=${saveRejected}>
                ${this.t('strato.import.download')}
              </button>`
            : nothing
        }
        <button class="button" @click=${this.#dismiss}>
          ${this.t(status === 'done' ? 'ra.action.close' : 'ra.action.cancel')}
        </button>
        <button class="button primary" ?hidden=${!isPreparing} ?disabled=${!canWrite} @click=${this.#write}>
          ${this.t('strato.action.import')}
        </button>
      </footer>
    </dialog>`;
  }

  /** A file input fires `cancel` too, when its picker is closed. */
  #onCancel(event: Event): void {
    if (event.target === event.currentTarget) this.#dismiss(event);
  }

  #write({ currentTarget }: Event): void {
    ((currentTarget as Element).previousElementSibling as HTMLElement).focus();
    void this.#job!.write(this.concurrency ?? 4);
  }
}

define('strato-import-dialog', StratoImportDialog);

declare global {
  interface HTMLElementTagNameMap {
    'strato-import-dialog': StratoImportDialog;
  }
}
