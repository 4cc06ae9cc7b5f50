import { html } from 'lit';
import { safeUrl } from '../ui/dom.js';
import { listOf } from './editor.js';
import { canShow, describeFile, isInline } from './file-value.js';
import type { FieldType } from './registry.js';
import { styled } from './value.styles.js';

export function renderLink(value: unknown): unknown {
  const { src, title } = describeFile(value);
  // Content that is in the URL itself is downloaded, never opened as a page.
  if (isInline(src)) return html`<a href=${src} download=${title}>${title}</a>`;
  return src && safeUrl(src)
    ? html`<a href=${src} target="_blank" rel="noopener noreferrer">${title}</a>`
    : title;
}

export function renderImage(value: unknown, alt?: string): unknown {
  const { src, title } = describeFile(value);
  return canShow(src)
    ? html`<img class="value-image" src=${src} alt=${alt ?? title} loading="lazy" />`
    : title;
}

const fileType = (render: (value: unknown) => unknown): FieldType => ({
  filter: 'none',
  wide: true,
  display: (value, { layout }) =>
    html`<span ${styled()} class="value-list ${layout}">${listOf(value).map((one) => render(one))}</span>`,
});

export const file = fileType(renderLink);
export const image = fileType(renderImage);
