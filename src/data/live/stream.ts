/** A stream of server-sent events, or a WebSocket, that opens again whenever it is cut. */

const LONGEST_PAUSE = 30_000;

/** `listen` is given each connection as it is made. */
export function keepOpen(url: URL, signal: AbortSignal, listen: (stream: EventTarget) => void): void {
  let pause = 500;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stream: EventSource | WebSocket | undefined;
  const connect = () => {
    clearTimeout(timer);
    const own = (stream = url.protocol.startsWith('ws') ? new WebSocket(url) : new EventSource(url));
    const opened = Date.now();
    // An EventSource tries again by itself after some failures and never after others, so it is done here for all.
    const retry = () => {
      if (stream !== own) return;
      stream = void own.close();
      pause = Date.now() - opened > LONGEST_PAUSE ? 500 : Math.min(pause * 2, LONGEST_PAUSE);
      // Browsers that were cut off together do not all come back together.
      timer = setTimeout(connect, pause * (0.5 + Math.random() / 2));
    };
    for (const type of ['error', 'close']) own.addEventListener(type, retry);
    listen(own);
  };
  if (signal.aborted) return;
  globalThis.addEventListener?.('online', () => stream ?? connect(), { signal });
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    const last = stream;
    stream = undefined;
    last?.close();
  });
  connect();
}
