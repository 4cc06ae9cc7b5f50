import { html, nothing } from 'lit';
import type { InputOptions } from '../../controllers/input-controller.js';
import type { Translator } from '../../state/translator.js';
import type { Relation, RelatedRowsController } from './related-rows-controller.js';

/** Rows of another resource have no path in the record, so the form keeps them under a key of their own. */
export const relatedOptions = (
  options: InputOptions,
  relation: Relation | undefined,
  related: InputOptions['related'],
): InputOptions => ({
  ...options,
  source:
    relation &&
    `related:${relation.resource}:${relation.target}:${JSON.stringify(relation.filter ?? '')}`.replaceAll(
      '.',
      '/',
    ),
  related,
});

/** Says that the rows could not be loaded, and offers another try. */
export const renderLoadFailure = (rows: RelatedRowsController, i18n: Translator): unknown =>
  rows.status === 'error'
    ? html`<div class="clash" role="alert">
        ${i18n.t('ra.notification.http_error')}
        <button type="button" @click=${rows.reload}>${i18n.t('strato.form.retry')}</button>
      </div>`
    : nothing;
