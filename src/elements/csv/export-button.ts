import glyph from 'lucide/dist/esm/icons/download.mjs';
import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import type { Exporter } from '../../state/list/list-store.js';
import type { IconNode } from '../../ui/icon.js';
import { ActionButton } from '../actions/action-button.js';
import { nameList } from '../base/attributes.js';
import { define } from '../base/define.js';

/**
 * Downloads, as CSV or as a workbook, every record that matches the filter of the list in scope, in its order. In the
 * `bulk-actions` slot it downloads the selection.
 *
 * @slot icon - Replaces the icon.
 * @csspart button - The button.
 * @csspart label - Its text.
 */
export class StratoExportButton extends ActionButton {
  /** The sources to write, in order, separated by commas. By default every value that the records have. */
  @property({ converter: nameList }) include?: string[];
  /** The sources to leave out. */
  @property({ converter: nameList }) exclude?: string[];
  /** How a reference is written: as its `id`, the default, or as its record's `name`. */
  @property() references?: 'id' | 'name';
  /** `csv` or `xlsx`. By default the one that `filename` ends in, else `csv`. */
  @property() format?: 'csv' | 'xlsx';
  /** What separates the cells. A comma by default; `tab` for a tab. */
  @property() delimiter?: string;
  /** Leaves out the byte order mark by which Excel recognises UTF-8. */
  @property({ type: Boolean, attribute: 'no-bom' }) noBom?: boolean;
  /** The file's name. By default the resource's, with the format's ending. */
  @property() filename?: string;
  /** The most records to write. The user is told when it is reached. */
  @property({ type: Number }) limit?: number;
  /** Writes the ticked rows alone, as it does in the `bulk-actions` slot. */
  @property({ type: Boolean }) selection?: boolean;
  /** Takes the records, in place of the CSV download. By default the list's. */
  @property({ attribute: false }) exporter?: Exporter;

  protected readonly labelKey = 'ra.action.export';
  protected readonly glyph: IconNode = glyph;

  async #run(): Promise<void> {
    const { admin, list } = this.scope;
    const { include, exclude, references, format, delimiter, noBom, filename, limit, exporter } = this;
    const selection = this.selection || this.closest('[slot=bulk-actions]') !== null;
    const options = {
      include,
      exclude,
      references,
      format,
      delimiter,
      noBom,
      filename,
      limit,
      exporter,
      selection,
    };
    await admin!.withFeature('export', ({ exportList }) => exportList(admin!, list!, options));
  }

  protected render(): unknown {
    if (!this.scope.list || !this.admin.can('export', this.resourceName)) return nothing;
    return html`<button
      class=${this.buttonClass}
      part="button"
      title=${this.tooltip}
      aria-label=${this.labelText}
      @click=${this.#run}
    >
      ${this.renderContent()}
    </button>`;
  }
}

define('strato-export-button', StratoExportButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-export-button': StratoExportButton;
  }
}
