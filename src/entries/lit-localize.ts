/** Keeps an admin and a host that uses `@lit/localize` on one locale. The host configures that library. */
import type { StratoAdmin } from '../elements/shell/admin.js';

/** What `configureLocalization` returns. */
export interface Localization {
  getLocale(): string;
  setLocale(locale: string): Promise<void>;
}

/** `LOCALE_STATUS_EVENT`. Every copy of the library fires it, so the event's own locale is not trusted. */
const STATUS_EVENT = 'lit-localize-status';

const languageOf = (locale: string) => locale.split(/[-_]/)[0]!;

/**
 * At the start, the user's remembered choice or the admin's `locale` wins, and otherwise the host's locale.
 * After that, whichever side changes takes the other along. Returns a function that ends the link.
 */
export function syncLocale(admin: StratoAdmin, host: Localization): () => void {
  const stop = new AbortController();
  let hostLocale = host.getLocale();
  /** What the host was last told, so that its answer is not taken for a choice of its own. */
  let asked: string | undefined;

  const tellHost = async (locale: string) => {
    for (const candidate of new Set([locale, languageOf(locale)])) {
      try {
        return await host.setLocale((asked = candidate));
      } catch {
        // The host does not have this locale. It keeps its own if it lacks the language too.
        asked = undefined;
      }
    }
  };

  const onStatus = (event: Event) => {
    const { status } = (event as CustomEvent<{ status: string }>).detail;
    if (status !== 'ready' || host.getLocale() === hostLocale) return;
    hostLocale = host.getLocale();
    // The admin reports a failed load on the page.
    if (hostLocale !== asked) admin.setLocale(hostLocale).catch(() => {});
    asked = undefined;
  };

  void customElements.whenDefined('strato-admin').then(() => {
    if (stop.signal.aborted) return;
    admin.addEventListener(
      'strato-locale-change',
      ({ target, detail }) => target === admin && void tellHost(detail.locale),
      stop,
    );
    addEventListener(STATUS_EVENT, onStatus, stop);
    const chosen = admin.preferences.get<string>('locale') ?? admin.locale;
    if (chosen) void tellHost(chosen);
    else admin.locale = hostLocale = host.getLocale();
  });
  return () => stop.abort();
}
