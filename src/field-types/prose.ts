import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Translator } from '../state/translator.js';
import { renderMissing } from './missing.js';
import { fieldTypes } from './registry.js';
import { styled } from './value.styles.js';

/** Marked-up text, made safe by a feature that loads on first use. A cell shows only its words. */
export function renderProse(
  source: string,
  layout: 'cell' | 'detail',
  i18n: Translator,
  feature: string,
): unknown {
  const reader = fieldTypes.want(feature) as { sanitize(source: string): DocumentFragment } | undefined;
  if (!reader) return renderMissing(feature, i18n);
  return guard([source, layout], () => {
    const content = reader.sanitize(source);
    if (layout === 'detail') return html`<div ${styled()} class="value-prose" dir="auto">${content}</div>`;
    for (const block of content.querySelectorAll('p, div, li, br, td, th, h1, h2, h3, h4, h5, h6, pre'))
      block.after(' ');
    return content.textContent.replace(/\s+/g, ' ').trim();
  });
}
