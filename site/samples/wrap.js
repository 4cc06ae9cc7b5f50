// Makes a whole page of a sample. A fragment goes into the place in the bookshop's admin where it belongs.
import resources from './bookshop.html';

/** The settings that are not attributes of the admin. */
const OWN = ['in', 'resource', 'record', 'at', 'click', 'height', 'static', 'file'];

/** By a fragment's first element, where it goes. The first match wins. */
const PLACES = [
  ['admin', /^(resource|page|menu|breadcrumb|login|theme-toggle|locale-switcher)$/],
  ['resource', /^(list|show|edit|create)$/],
  ['edit', /^form$/],
  ['form', /(^|-)input$|^(form-group|form-section|save-button)$/],
  ['show', /^(tabs|section|record-pager|history|can-access|reference-(many|one|many-to-many)-field)$/],
  ['list', /(^|-)(field|button)$|^(filter|table|cards|chips|board|tree|calendar|pagination|form-dialog)$/],
];

const AROUND = {
  resource: (code) => code,
  list: (code) => `<strato-list per-page="5" per-page-options="5, 10, 25">${code}</strato-list>`,
  show: (code) => `<strato-show>${code}</strato-show>`,
  edit: (code) => `<strato-edit>${code}</strato-edit>`,
  form: (code) => `<strato-edit><strato-form>${code}</strato-form></strato-edit>`,
};

const nameOf = (element) => element?.localName.replace(/^strato-/, '');
const isDrawn = (element) => !element.matches('script, link, meta, style, title');

function parse(code) {
  const template = document.createElement('template');
  template.innerHTML = code;
  return template.content;
}

function placeOf(first) {
  if (!first || /^(header-actions|logo|footer)$/.test(first.slot)) return 'admin';
  if (first.matches('[record-id], strato-form[resource], strato-form[schema]')) return 'page';
  if (/^(expand|drawer|empty|(bulk|row)-actions)$/.test(first.slot)) return 'list';
  if (!first.localName.startsWith('strato-')) return 'page';
  return PLACES.find(([, pattern]) => pattern.test(nameOf(first)))?.[0] ?? 'page';
}

function addressOf(place, first, resource, record) {
  if (place === 'page') return '/';
  if (place === 'admin' && nameOf(first) === 'page')
    return first.getAttribute('path')?.replace(/:\w+/g, record);
  const view = place === 'resource' ? nameOf(first) : place;
  const rest = { show: `/${record}/show`, edit: `/${record}`, form: `/${record}`, create: '/create' };
  return `/${resource}${rest[view] ?? ''}`;
}

/** What stands around a fragment: its `place`, the `resource`, and the address to open. */
export function contextOf(code, settings) {
  const content = parse(code);
  if (content.querySelector('strato-admin')) return { ...settings, in: 'nothing' };
  const first = [...content.children].find(isDrawn);
  const place = settings.in ?? placeOf(first);
  if (!(place in AROUND) && place !== 'admin' && place !== 'page')
    throw new Error(`A sample cannot be in="${place}". Use admin, page, ${Object.keys(AROUND).join(', ')}.`);
  const named = { resource: 'name', list: 'resource' }[nameOf(first)];
  const resource = settings.resource ?? (named && first.getAttribute(named)) ?? 'books';
  const at = settings.at ?? addressOf(place, first, resource, settings.record ?? '1');
  return { ...settings, in: place, resource, at };
}

/** Whether it has more than a page's head: scripts, styles and the like. */
export const hasBody = (code) => [...parse(code).children].some(isDrawn);

export const hasOwnData = (context) => ['src', 'api', 'openapi'].some((name) => name in context);

function inAdmin(code, context) {
  const { in: place, resource } = context;
  const admin = parse(`<strato-admin heading="Bookshop"></strato-admin>`).firstChild;
  admin.setAttribute('user', '{"id": 1, "fullName": "Front desk"}');
  admin.setAttribute('routing', 'hash');
  admin.toggleAttribute('embedded', place !== 'admin');
  for (const [name, value] of Object.entries(context))
    if (!OWN.includes(name)) admin.setAttribute(name, value);

  const find = (name) => admin.querySelector(`:scope > strato-resource[name="${name}"]`);
  if (place === 'admin') admin.innerHTML = code;
  if (place === 'page') admin.innerHTML = `<strato-page path="/">${code}</strato-page>`;
  if (!('src' in context))
    admin.append(...[...parse(resources).children].filter((one) => !find(one.getAttribute('name'))));
  if (place in AROUND) {
    if (!find(resource)) admin.append(parse(`<strato-resource name="${resource}"></strato-resource>`));
    find(resource).removeAttribute('no-list');
    find(resource).insertAdjacentHTML('beforeend', AROUND[place](code));
  }
  return admin.outerHTML;
}

/** The page for a sample. An embedded admin gets what its host would have: a margin, a landmark and a heading. */
export function pageOf(code, context, loader) {
  if (/^\s*<(!doctype|html)/i.test(code)) return code;
  const body = context.in === 'nothing' ? code : inAdmin(code, context);
  const content = parse(body);
  const heading = content.querySelector('h1') ? '' : '<h1 class="unseen">Sample</h1>';
  const isHosted = !content.querySelector('strato-admin:not([embedded]), main');
  return `<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width" />
      <title>Sample</title>
      <style>
        body { margin: 0; font: 14px/1.5 system-ui, sans-serif; background: light-dark(#f7f8fa, #0f1013); }
        body > main { display: flow-root; padding: min(20px, 3vw); }
        .unseen { position: absolute; margin: 0; clip-path: inset(50%); }
      </style>
      ${/strato-(loader|admin(\.global)?)\.js/.test(code) ? '' : `<script type="module" src="${loader}"></script>`}
      <body>${isHosted ? `<main>${heading}${body}</main>` : body}</body>
    </html>`;
}
