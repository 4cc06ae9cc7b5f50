/** What a form says above its inputs, or in their place. */
import { html, nothing } from 'lit';
import type { EarlierWork } from '../../state/form/earlier-work.js';
import type { FormErrors } from '../../state/form/form-errors.js';
import { errorMessage } from '../../state/form/form-errors.js';
import type { Services } from '../../state/services.js';
import type { Translator } from '../../state/translator.js';

/** The errors that no input shows. */
export function renderSummary(
  admin: Pick<Services, 'i18n' | 'resources'>,
  resource: string,
  problems: FormErrors,
): unknown {
  if (!problems.length) return nothing;
  return html`<div class="summary" part="summary" role="alert" tabindex="-1">
    ${problems.map(([source, error]) => {
      const label = source && `${admin.resources.fieldLabel(resource, { source })}: `;
      return html`<p>${label}${errorMessage(error, admin.i18n)}</p>`;
    })}
  </div>`;
}

export function renderDraftOffer(
  earlier: EarlierWork | undefined,
  i18n: Translator,
  onAnswer: () => unknown,
): unknown {
  const offer = earlier?.offer;
  if (!offer) return nothing;
  const time = i18n.dateFormat({ dateStyle: 'medium', timeStyle: 'short' }).format(offer.time);
  const answer = (how: 'restore' | 'discard') => async () => {
    await earlier[how](offer);
    onAnswer();
  };
  return html`<div class="draft" part="draft" role="status">
    <span>${i18n.t('strato.unsaved.draft', { time })}</span>
    <button class="button" type="button" @click=${answer('restore')}>
      ${i18n.t('strato.unsaved.restore')}
    </button>
    <button class="button quiet" type="button" @click=${answer('discard')}>
      ${i18n.t('strato.unsaved.discard')}
    </button>
  </div>`;
}

export const renderLoadError = (i18n: Translator, reason: string, retry: () => unknown): unknown =>
  html`<div class="summary" role="alert">${reason || i18n.t('ra.notification.http_error')}</div>
    <button class="button" @click=${retry}>${i18n.t('strato.form.retry')}</button>`;
