import circleAlert from 'lucide/dist/esm/icons/circle-exclamation-point.mjs';
import lock from 'lucide/dist/esm/icons/lock.mjs';
import searchX from 'lucide/dist/esm/icons/search-x.mjs';
import { html } from 'lit';
import { errorText } from '../../data/contract/errors.js';
import type { Services } from '../../state/services.js';
import { renderState } from '../../ui/states.js';
import type { Screen } from './screen.js';

const PAGES = {
  'not-found': [searchX, 'ra.page.not_found', 'ra.message.not_found'],
  denied: [lock, 'ra.page.access_denied', 'ra.message.access_denied'],
  'auth-error': [circleAlert, 'ra.page.authentication_error', 'ra.message.authentication_error'],
} as const;

/** The key of the title of a screen that is not content. */
export const titleKeyOf = (screen: Screen): string | undefined =>
  screen === 'login' ? 'ra.auth.sign_in' : PAGES[screen as keyof typeof PAGES]?.[1];

export function renderStatusPage(
  admin: Pick<Services, 'router' | 'settings' | 't'>,
  screen: Screen,
): unknown {
  const page = PAGES[screen as keyof typeof PAGES];
  if (!page) return undefined;
  const [icon, title, text] = page;
  const action = html`<a class="button" href=${admin.router.href('/')} data-route="/"
    >${admin.t('strato.shell.home')}</a
  >`;
  return renderState({
    kind: admin.settings.embedded ? 'alert' : 'page',
    icon,
    title: admin.t(title),
    text: admin.t(text),
    action,
  });
}

export function renderSourceError(
  admin: Pick<Services, 'router' | 'settings' | 't'>,
  error: unknown,
  retry: () => void,
): unknown {
  return html`<div role="alert">
    ${renderState({
      kind: admin.settings.embedded ? undefined : 'page',
      icon: circleAlert,
      title: admin.t('strato.shell.source_error'),
      text: errorText(error),
      action: html`<button class="button" @click=${retry}>${admin.t('strato.shell.retry')}</button>`,
    })}
  </div>`;
}
