/**
 * `dist/cdn/strato-loader.js`. It imports nothing, so it runs after one round trip and asks for the table of features
 * and for the elements' common code together. That code waits for the table, since the build puts the table in the
 * chunk that everything imports.
 */
const loader = import('./features.js');

/** Loads the kit's elements in a document or a shadow root, now and whenever one is added. */
export function discover(root: Document | ShadowRoot): void {
  void loader.then((module) => module.discover(root));
}

/** A page's first formatters take longer to make than its first table to draw, and the processor is idle now. */
function warmUp(): void {
  setTimeout(() => new Intl.NumberFormat());
  if (document.querySelector('strato-field[type^=date]'))
    import('../field-types/dates.js').then(
      () => setTimeout(() => new Intl.DateTimeFormat()),
      () => {},
    );
}

if (typeof document !== 'undefined') {
  discover(document);
  if (document.querySelector('strato-admin')) {
    // The table asks for these too, and deals with a failure. It would do so too late for the first draw.
    import('../elements/shell/admin.js').catch(() => {});
    if (document.querySelector('[first-page]')) import('../elements/list/first-page.js').catch(() => {});
    warmUp();
  }
}
