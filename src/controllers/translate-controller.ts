import type { Message, MessageArgs } from '../i18n/types.js';
import { withoutAdmin } from '../state/translator.js';
import { ScopeController, type Host } from './scope.js';

/** The admin's language for an element of your own, which draws again when it changes. */
export class TranslateController {
  readonly #scope: ScopeController;

  constructor(host: Host) {
    this.#scope = ScopeController.of(host);
  }

  /** A valid language tag, for `Intl`. */
  get locale(): string {
    return this.#translator.locale;
  }

  /** Translates a key or a source text. */
  t(message: Message, args?: MessageArgs): string {
    return this.#translator.t(message, args);
  }

  get #translator() {
    return this.#scope.value.admin?.i18n ?? withoutAdmin;
  }
}
