import { html } from 'lit';
import { isId, type CallParams, type DataRecord } from '../data/contract/types.js';
import { idOf } from '../data/values/ids.js';
import { displayValue } from './display.js';
import { plainText } from './plain-text.js';
import type { FieldType } from './registry.js';

export const reference: FieldType = {
  filter: 'choice',
  nests: true,
  display(value, context) {
    const id = idOf(value);
    const { field, admin, references, i18n } = context;
    const resource = field.reference;
    if (!resource || !isId(id)) return plainText(value);
    const { status, record: found } = references.read(
      resource,
      id,
      (field.queryOptions as CallParams | undefined)?.meta,
    );
    // An object in place of the id names its record while that loads, and where it cannot be read.
    const record =
      found ?? (id !== value && Object.keys(value as object).length > 1 ? (value as DataRecord) : undefined);
    if (!record && status === 'loading') return html`<span class="skeleton"></span>`;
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
