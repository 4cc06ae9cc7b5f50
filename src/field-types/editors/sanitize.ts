import DOMPurify from 'dompurify';

const ALLOWED_TAGS =
  'a b blockquote br caption code dd del div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre s small span strong sub sup table tbody td tfoot th thead tr u ul'.split(
    ' ',
  );

/** Markup as nodes that can only be read: no script, form, style, class or id. */
export function sanitize(markup: string): DocumentFragment {
  const content =
    DOMPurify.sanitize(markup, {
      ALLOWED_TAGS,
      ALLOWED_ATTR: ['alt', 'colspan', 'dir', 'href', 'rowspan', 'src', 'start'],
      ALLOW_DATA_ATTR: false,
      ALLOW_ARIA_ATTR: false,
      RETURN_DOM_FRAGMENT: true,
    }) ?? new DocumentFragment();
  for (const link of content.querySelectorAll('a'))
    Object.assign(link, { target: '_blank', rel: 'noopener noreferrer' });
  return content;
}
