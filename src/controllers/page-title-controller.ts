import type { ReactiveController } from 'lit';
import { ScopeController, type Host } from './scope.js';

/** Names the browser's tab after the host, while `title()` gives a name. */
export class PageTitleController implements ReactiveController {
  readonly #scope: ScopeController;

  constructor(
    host: Host,
    private readonly title: () => string | undefined | false,
  ) {
    this.#scope = ScopeController.of(host);
    host.addController(this);
  }

  hostUpdated(): void {
    const { admin } = this.#scope;
    const title = admin && !admin.settings.embedded && this.title();
    if (!title) return;
    const { heading } = admin.settings;
    document.title = heading ? `${title} · ${admin.t(heading)}` : title;
  }
}
