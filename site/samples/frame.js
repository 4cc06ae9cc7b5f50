// The page in which a sample runs, on the site and in the tests alike. Its owner calls `sample.run()` once.
import { memoryProvider } from '../../src/data/providers/memory.ts';
import { bookshop, ledgers } from './bookshop.js';
import { becomeGuest, reportHeight } from './guest.js';
import { isolate } from './isolate.js';
import { QuietStream, standIn } from './stand-in.js';
import { contextOf, hasBody, hasOwnData, pageOf } from './wrap.js';

const KIT = new URL('kit/', location.href).href;
const kit = (file) => KIT + file;
const TYPES = { js: 'text/javascript', css: 'text/css' };
const ENTRIES = { '': 'strato-admin', '/loader': 'strato-loader', '/data': 'data', '/i18n': 'i18n' };

/** Wherever a sample says the kit is, it gets this copy. */
const withKit = (code) =>
  code
    .replace(
      /(?<=["'])[^"'\s]*?\b((?:strato-(?:loader|admin(?:\.global)?)|(?<=\/)(?:data|i18n))\.js)(?=["'])/g,
      (_, file) => kit(file),
    )
    .replace(/(?<=(?:from|import) ["'])strato-admin(|\/loader|\/data|\/i18n)(?=["'])/g, (_, entry) =>
      kit(`${ENTRIES[entry]}.js`),
    );

/** Scripts and style sheets do not come through `fetch`, so those of the manual's page get addresses here. */
function withFiles(code, files) {
  return Object.entries(files).reduce((text, [name, content]) => {
    const type = TYPES[name.split('.').pop()];
    if (!type) return text;
    const address = URL.createObjectURL(new Blob([withKit(content)], { type }));
    return text.replace(/(?<=(?:src=|href=|from |import )["'])[^"']+/g, (path) =>
      path.replace(/^\.?\//, '') === name.replace(/^\.?\//, '') ? address : path,
    );
  }, code);
}

/** The elements under a node, through shadow roots. */
const within = (root) =>
  [...root.querySelectorAll('*')].flatMap((one) => [one, ...(one.shadowRoot ? within(one.shadowRoot) : [])]);

async function press(name, patience = 200) {
  const isNamed = (one) => (one.getAttribute('aria-label') ?? one.textContent).trim() === name;
  const isReady = (one) => one.matches('button, input, [role=tab]') && !one.disabled && one.checkVisibility();
  for (let tries = 0; tries < patience; tries++) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    const found = within(document).find((one) => isReady(one) && isNamed(one));
    if (found) return found.click();
  }
  throw new Error(`The sample has no "${name}" to click.`);
}

function setTheme(theme) {
  document.documentElement.style.colorScheme = theme;
  for (const admin of document.querySelectorAll('strato-admin:not([embedded], [theme])')) admin.theme = theme;
}

/** The provider in memory takes any name for an empty resource, which would hide a misspelt one. */
function providerOf(tables) {
  const provider = memoryProvider(tables);
  const checked = ['getList', 'getOne', 'getMany', 'getManyReference', 'aggregate'].map((method) => [
    method,
    async (resource, params) => {
      if (resource in tables) return provider[method](resource, params);
      const message = `The bookshop has no "${resource}". It has ${Object.keys(tables).join(', ')}.`;
      console.error(message);
      throw Object.assign(new Error(message), { status: 404 });
    },
  ]);
  return { ...provider, ...Object.fromEntries(checked) };
}

let hasRun = false;

/** `host` has the site's `onMessage` and `onHeight`. */
async function run({ code, settings = {}, files = {}, theme = 'light' }, host) {
  // A written page fires `load` again, which is no reason to run twice.
  if (hasRun) return;
  hasRun = true;
  const context = contextOf(code, settings);
  const tables = structuredClone({ ...bookshop, ...ledgers });
  const provider = providerOf(tables);
  isolate();
  window.fetch = standIn(provider, Object.keys(tables), files);
  window.EventSource = window.WebSocket = QuietStream;

  const page = pageOf(withFiles(withKit(code), files), context, kit('strato-loader.js'));
  document.open();
  if (/routing="history"/.test(page))
    history.replaceState(null, '', (/base-path="(.*?)\/?"/.exec(page)?.[1] ?? '') + (context.at ?? '/'));
  else if (context.at) history.replaceState(null, '', `#${context.at}`);
  if (host) becomeGuest(host);
  document.write(page);
  document.close();
  if (document.readyState === 'loading')
    await new Promise((resolve) => document.addEventListener('readystatechange', resolve, { once: true }));
  if (context.in !== 'nothing' && !hasOwnData(context))
    document.querySelector('strato-admin').dataProvider ??= provider;
  setTheme(theme);
  if (host) reportHeight(context, host);
  if (context.click) await press(context.click);
}

window.sample = { run, press, setTheme, contextOf, hasBody };
