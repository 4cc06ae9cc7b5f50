import { html } from 'lit';
import { isId, type CallParams } from '../data/types.js';
import { displayValue, plainText } from './display.js';
import type { FieldType } from './registry.js';

export const reference: FieldType = {
  filter: 'choice',
  nests: true,
  display(id, context) {
    const { field, admin, references, i18n } = context;
    const resource = field.reference;
    if (!resource || !isId(id)) return plainText(id);
    const { status, record } = references.read(
      resource,
      id,
      (field.queryOptions as CallParams | undefined)?.meta,
    );
    if (status === 'loading') return html`<span class="skeleton"></span>`;
    if (!record) {
      const reason = i18n.t(status === 'error' ? 'ra.notification.http_error' : 'strato.reference.missing');
      return html`<i class="muted" title=${reason}>#${id}</i>`;
    }
    const content = field.children?.length
      ? field.children.map((child) => html`${displayValue({ ...context, field: child, resource, record })} `)
      : admin.resources.represent(resource, record);
    const views = field.link === 'show' ? (['show'] as const) : (['edit', 'show'] as const);
    const to = field.link === 'none' ? undefined : admin.linkTo(resource, views, record);
    return to ? html`<a href=${admin.router.href(to)} data-route=${to}>${content}</a>` : content;
  },
};
