import type { ReactiveController } from 'lit';
import { normalizeLocale } from '../i18n/phrase.js';
import type { AdminState } from '../state/admin-state.js';
import { emit } from '../state/events.js';
import type { LanguageSettings } from '../state/translator.js';
import { EffectController } from './effect-controller.js';
import type { Host } from './scope.js';

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/;

/** `lang="auto"` and `lang=""` name no language. */
function languageAround(element: Element | null): string | undefined {
  if (!element) return undefined;
  const holder = element.closest('[lang]');
  if (!holder) return languageAround((element.getRootNode() as Partial<ShadowRoot>).host ?? null);
  return normalizeLocale(holder.getAttribute('lang'));
}

/** Picks the admin's language: the user's choice, else the `locale` attribute, else the page's `lang`. */
export class LanguageController implements ReactiveController {
  /** The attributes that this controller, rather than the page, put on the host. */
  readonly #written: Record<string, string | undefined> = {};
  #settings?: LanguageSettings & { locale?: string };
  #wanted?: string;
  #announced?: string;

  constructor(
    private readonly host: Host,
    private readonly admin: AdminState,
    private readonly settings: () => LanguageSettings & { locale?: string },
  ) {
    new EffectController(
      host,
      () => [],
      () => {
        const observer = new MutationObserver(() => host.requestUpdate());
        for (const element of [document.documentElement, host])
          observer.observe(element, { attributeFilter: ['lang', 'dir'] });
        return () => observer.disconnect();
      },
    );
    host.addController(this);
  }

  hostUpdate(): void {
    const { i18n, preferences } = this.admin;
    const [before, now] = [this.#settings, this.settings()];
    this.#settings = now;
    // A page that changes `locale` means it, whatever the user chose earlier.
    if (before && before.locale !== now.locale) preferences.remove('locale');
    const chosen = preferences.get('locale');
    const wanted =
      (typeof chosen === 'string' && chosen) ||
      now.locale ||
      (now.provider ? undefined : (this.#pageLanguage ?? 'en'));
    const isNewSource = !before || before.provider !== now.provider || before.messagesUrl !== now.messagesUrl;
    if (isNewSource) void this.admin.reportLanguageFailure(i18n.use(now, wanted));
    else if (wanted && wanted !== this.#wanted) void this.admin.reportLanguageFailure(i18n.setLocale(wanted));
    this.#wanted = wanted;
  }

  hostUpdated(): void {
    const { locale, isReady } = this.admin.i18n;
    if (!isReady) return;
    const page = this.#pageLanguage ?? 'en';
    this.#write('lang', locale === page ? undefined : locale);
    this.#write('dir', RIGHT_TO_LEFT.test(locale) ? 'rtl' : RIGHT_TO_LEFT.test(page) ? 'ltr' : undefined);
    const previous = this.#announced;
    this.#announced = locale;
    if (previous !== undefined && previous !== locale) emit(this.host, 'strato-locale-change', { locale });
  }

  get #pageLanguage(): string | undefined {
    const { host } = this;
    const isOurs = host.getAttribute('lang') === this.#written.lang;
    return languageAround(
      isOurs ? (host.parentElement ?? (host.parentNode as ShadowRoot | null)?.host ?? null) : host,
    );
  }

  /** An attribute that the page set is left alone. */
  #write(name: string, value: string | undefined): void {
    const current = this.host.getAttribute(name) ?? undefined;
    if (current === value || (current !== undefined && current !== this.#written[name])) return;
    this.#written[name] = value;
    if (value === undefined) this.host.removeAttribute(name);
    else this.host.setAttribute(name, value);
  }
}
