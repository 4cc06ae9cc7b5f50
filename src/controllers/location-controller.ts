import type { ReactiveController } from 'lit';
import type { AppLocation, Place } from '../state/routing/app-location.js';
import { ScopeController, type Host } from './scope.js';

/** States the app location, for the breadcrumb and the tab's title, while the host is active. */
export class LocationController implements ReactiveController {
  readonly #scope: ScopeController;
  #location?: AppLocation;

  constructor(
    host: Host,
    private readonly place: () => Place | undefined | false,
  ) {
    this.#scope = ScopeController.of(host);
    host.addController(this);
  }

  hostUpdated(): void {
    const location = this.#scope.admin?.location;
    if (location !== this.#location) this.hostDisconnected();
    this.#location = location;
    location?.state(this, this.place() || undefined);
  }

  hostDisconnected(): void {
    this.#location?.state(this, undefined);
    this.#location = undefined;
  }
}
