/** The HTML of the admin: the page that the command serves, or one for the user to keep. */
import { fieldsToHtml, guessFields } from '../../data/schema/guess-fields.js';
import type { Site } from './site.js';

/** Everything of the command's own is below this path, so that the rest can be the API's. */
export const OWN = '/_strato/';

const INSTALLED = './node_modules/strato-admin/dist/cdn/';

const escape = (text: string) =>
  text.replace(/[&<>"]/g, (sign) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[sign] ?? '&quot;');

const attribute = ([name, value]: [string, string | undefined]) =>
  value === undefined
    ? ''
    : /^\{[^'&<]*$/.test(value)
      ? ` ${name}='${value}'`
      : ` ${name}="${escape(value)}"`;

/** With `isPrinted`, it names the real addresses. It never holds a header. */
export function pageOf(site: Site, isPrinted: boolean): string {
  const { flags, data, document, upstream, source } = site;
  const title = (document?.info as { title?: unknown } | undefined)?.title;
  const attributes = {
    heading: typeof title === 'string' ? title : undefined,
    src: data && (isPrinted ? (data.isConverted ? undefined : source) : `${OWN}data.json`),
    openapi: document && (isPrinted ? source : `${OWN}openapi.json`),
    api: isPrinted ? flags.api : upstream?.pathname.replace(/^\/+/, '/'),
    'api-format': flags.format,
    'api-options': flags.options,
    'api-params': flags.params,
    'store-key': isPrinted ? flags['store-key'] : site.storeKey,
  };
  const tables = Object.entries((isPrinted && data?.tables) || {});
  const names = tables.map(([name]) => name);
  const children = flags.resource
    ? flags.resource.map((name) => `<strato-resource name="${escape(name)}"></strato-resource>`)
    : tables.map(([name, rows]) => fieldsToHtml(name, guessFields(rows.slice(0, 200), names)));
  const inside = children.map((child) => `\n${child.replace(/^/gm, '      ')}`).join('');
  const script =
    isPrinted && data?.isConverted
      ? `
    <script type="module">
      import { localProvider } from '${INSTALLED}data.js';

      document.querySelector('strato-admin').dataProvider = localProvider(${JSON.stringify(data.tables).replaceAll('<', '\\u003c')});
    </script>`
      : '';
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="color-scheme" content="light dark" />
    <title>${escape(attributes.heading ?? 'Admin')}</title>
    <link rel="icon" href="data:," />
    <style>body { margin: 0; }</style>
    <script type="module" src="${isPrinted ? INSTALLED : `${OWN}cdn/`}strato-loader.js"></script>
  </head>
  <body>
    <strato-admin${Object.entries(attributes).map(attribute).join('')}>${inside}${inside && '\n    '}</strato-admin>${script}
  </body>
</html>
`;
}
