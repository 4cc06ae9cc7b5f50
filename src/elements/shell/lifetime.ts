import type { ReactiveElement } from 'lit';
import { EffectController } from '../../controllers/effect-controller.js';
import type { AdminState } from '../../state/admin-state.js';
import { emit } from '../../state/events.js';
import { openModal } from '../../ui/dom.js';

const PROVIDER_PATIENCE = 10_000;

/** Ties an admin's state to the page for as long as the element is in it, and leaves nothing running after. */
export function manageLifetime(host: ReactiveElement, admin: AdminState, onNoProvider: () => void): void {
  const ownClient = admin.queries.client;
  admin.writes.isHeld = () => openModal() !== null;
  admin.preferences.subscribe((path, value) => {
    if (/^(theme|locale|sidebar)\b/.test(path)) host.requestUpdate();
    if (host.hasUpdated) emit(host, 'strato-preference-change', { path, value });
  });

  new EffectController(host, () => [admin.queries.client], () => {
    const { client } = admin.queries;
    const onParsed = () => host.requestUpdate();
    const timer = setTimeout(() => admin.gateway.provider || onNoProvider(), PROVIDER_PATIENCE);
    client.mount();
    document.addEventListener('readystatechange', onParsed);
    return () => {
      clearTimeout(timer);
      client.unmount();
      document.removeEventListener('readystatechange', onParsed);
      // An element that is only being moved is back before this runs.
      queueMicrotask(async () => {
        if (host.isConnected) return;
        await admin.writes.flush();
        if (host.isConnected) return;
        admin.notifications.clearPassing();
        if (client === ownClient) client.clear();
      });
    };
  });
}
