// The site's pages. Each is served under /turbo/, /htmx/, /htmx1/, /htmx4/ and /plain/, with that library or none.

const LIBRARIES = {
  turbo: `<script type="module" src="/modules/@hotwired/turbo/dist/turbo.es2017-esm.js"></script>
    <meta name="turbo-refresh-method" content="morph">`,
  htmx: '<script src="/modules/htmx.org/dist/htmx.min.js" defer></script>',
  htmx1: '<script src="/modules/htmx1/dist/htmx.min.js" defer></script>',
  htmx4: '<script src="/modules/htmx4/dist/htmx.min.js" defer></script>',
  plain: '',
};

const escape = (text) => String(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const embedded = (content) =>
  `<strato-admin embedded src="/library.json" class="host-stack">${content}</strato-admin>`;

const main = (heading, content) => `<main class="host-page"><h1>${heading}</h1>${content}</main>`;

const shelf = (base) =>
  main(
    'Shelf',
    embedded(`
      <strato-list resource="books" row-href="${base}/books/{id}">
        <strato-field source="title"></strato-field>
        <strato-reference-field source="author_id" reference="authors"></strato-reference-field>
      </strato-list>
      <strato-list resource="authors" heading="Authors"><strato-field source="name"></strato-field></strato-list>`),
  );

const book = (base, id, query) =>
  main(
    'Book',
    embedded(`
      <strato-form resource="books" record-id="${escape(id)}" redirect="none" warn-when-unsaved>
        <strato-input source="title" required></strato-input>
        <strato-input source="price" type="currency" currency="GBP"></strato-input>
      </strato-form>
      <strato-list resource="${escape(query.get('beside') ?? 'authors')}" heading="Beside it"></strato-list>`),
  );

const order = (base) =>
  main(
    'Order',
    `<form class="host-stack" method="post" action="${base}/order">
      <strato-input source="name" default-value="A reader" required></strato-input>
      <strato-input source="copies" type="number" default-value="2"></strato-input>
      <strato-input source="formats" type="checkbox-group" choices='["Paperback", "Hardback", "Audio"]'></strato-input>
      <p><button>Send</button> <button type="reset">Start again</button></p>
    </form>`,
  );

const received = (query) => main('Received', `<output>${escape(JSON.stringify([...query]))}</output>`);

const backOffice = () => `
  <strato-admin class="below-bar" heading="Library" src="/library.json">
    <strato-resource name="books" icon="book-open"></strato-resource>
    <strato-resource name="authors" icon="users"></strato-resource>
  </strato-admin>`;

/** The HTML for a URL, or `undefined`. */
export function renderPage({ pathname, searchParams }) {
  const [, library, name = '', id] = pathname.split('/');
  if (!Object.hasOwn(LIBRARIES, library)) return undefined;
  const base = `/${library}`;
  const pages = new Map([
    ['', () => shelf(base)],
    ['books', () => book(base, id, searchParams)],
    ['order', () => order(base)],
    ['received', () => received(searchParams)],
    ['admin', backOffice],
  ]);
  return (
    pages.has(name) &&
    `<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>Strato Admin with ${library}</title>
        <link rel="icon" href="data:,">
        <link rel="stylesheet" href="/host.css">
        <script type="module" src="/modules/strato-admin/dist/cdn/strato-loader.js"></script>
        ${LIBRARIES[library]}
      </head>
      <body hx-boost="true" hx-boost:inherited="true">
        <nav class="host-bar" aria-label="Site">
          <b>${library}</b><a href="${base}/">Shelf</a><a href="${base}/order">Order</a><a href="${base}/admin">Back office</a>
        </nav>
        ${pages.get(name)()}
      </body>
    </html>`
  );
}
