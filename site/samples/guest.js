// How a sample behaves as a guest in a page of the site: it keeps to its frame, and reports to its host.

const SHELL_HEIGHT = 460;
/** A view needs room for its menus and dialogs. */
const VIEW_HEIGHT = 340;
/** Past this a frame scrolls, so that the editor stays near, unless the sample asks for more. */
const GREATEST_HEIGHT = 620;

/** A sample that starts must not take the focus from the editor, or scroll the page. */
function keepStill() {
  for (const name of ['focus', 'scrollIntoView']) {
    const original = HTMLElement.prototype[name];
    HTMLElement.prototype[name] = function (...args) {
      if (document.hasFocus()) original.apply(this, args);
    };
  }
}

function reportMessages(onMessage) {
  for (const level of ['warn', 'error']) {
    const original = console[level];
    console[level] = (...args) => {
      onMessage(String(args[0]));
      original(...args);
    };
  }
  addEventListener('error', ({ error }) => error && onMessage(String(error)));
  window.navigation?.addEventListener('navigate', (event) => {
    const { url, sameDocument } = event.destination;
    if (sameDocument || event.downloadRequest !== null) return;
    event.preventDefault();
    onMessage(`In your own page, this would open ${url.replace(location.origin, '')}`);
  });
}

/** Call it once the document is open, since opening one drops the window's listeners. */
export function becomeGuest({ onMessage }) {
  keepStill();
  reportMessages(onMessage);
}

/** The frame only grows, so that the page does not jump as the reader moves between views. */
export function reportHeight(context, { onHeight }) {
  const main = document.querySelector('body > main');
  if (!main) return onHeight(Number(context.height ?? SHELL_HEIGHT));
  const hasRoomyPart = !/^(page|nothing)$/.test(context.in) || main.querySelector('strato-list, strato-form');
  let height = Number(context.height ?? (hasRoomyPart ? VIEW_HEIGHT : 0));
  let timer;
  new ResizeObserver(() => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      height = Math.max(height, Math.min(Math.ceil(main.getBoundingClientRect().height), GREATEST_HEIGHT));
      onHeight(height);
    }, 250);
  }).observe(main);
}
