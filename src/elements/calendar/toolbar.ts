import left from 'lucide/dist/esm/icons/chevron-left.mjs';
import right from 'lucide/dist/esm/icons/chevron-right.mjs';
import { css, html } from 'lit';
import type { Translator } from '../../state/translator.js';
import { icon } from '../../ui/icon.js';
import { color } from '../../ui/tokens.js';
import { stepped, VIEWS, type CalendarView } from './period.js';

export const toolbarStyles = css`
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 4px;
    padding: 8px 12px;
    border-block-end: 1px solid ${color.border};
  }
  .title {
    flex: 1 1 auto;
    margin-inline: 4px;
    font-size: 1.07em;
    font-weight: 600;
  }
  .views {
    display: flex;
    gap: 2px;
  }
  .views .button.quiet[aria-pressed='true'] {
    background: ${color.accentSoft};
    color: ${color.accent};
  }
`;

const LABELS: Record<CalendarView, string> = {
  month: 'strato.calendar.month',
  week: 'strato.calendar.week',
  day: 'strato.calendar.day',
  agenda: 'strato.calendar.agenda',
};

export function renderToolbar(
  { view, day, today, title }: { view: CalendarView; day: string; today: string; title: string },
  i18n: Translator,
  go: (view: CalendarView, day: string) => void,
): unknown {
  const arrow = (key: string, glyph: typeof left, step: number) =>
    html`<button
      class="button quiet square"
      aria-label=${i18n.t(key)}
      title=${i18n.t(key)}
      @click=${() => go(view, stepped(view, day, step))}
    >
      ${icon(glyph, 'directional')}
    </button>`;
  return html`<div class="toolbar" part="toolbar">
    <button class="button" @click=${() => go(view, today)}>${i18n.t('strato.calendar.today')}</button>
    ${arrow('strato.calendar.previous', left, -1)}${arrow('strato.calendar.next', right, 1)}
    <div class="title" part="title" aria-live="polite">${title}</div>
    <div class="views">
      ${VIEWS.map(
        (one) =>
          html`<button class="button quiet" aria-pressed=${one === view} @click=${() => go(one, day)}>
            ${i18n.t(LABELS[one])}
          </button>`,
      )}
    </div>
  </div>`;
}
