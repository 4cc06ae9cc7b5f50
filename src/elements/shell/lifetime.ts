import type { ReactiveElement } from 'lit';
import { EffectController } from '../../controllers/effect-controller.js';
import { discover } from '../../loading/discover.js';
import { features } from '../../loading/features.js';
import type { AdminState } from '../../state/admin-state.js';
import { emit } from '../../state/events.js';
import { isMarked } from '../../state/unsaved/tabs.js';
import { openModal } from '../../ui/dom.js';

/** How long the page has to supply a provider and resources before their absence is reported. */
const SETUP_PATIENCE = 10_000;

/** Ties an admin's state to the page for as long as the element is in it, and leaves nothing running after. */
export function manageLifetime(
  host: ReactiveElement & { prefetch?: boolean },
  admin: AdminState,
  checkSetup: () => void,
  isConnecting: () => boolean,
): void {
  const ownClient = admin.queries.client;
  const { writes, gateway, tabs } = admin;
  // Offline the code may not load. The entries then keep until the next start.
  const scan = () =>
    features.load('writes').then(
      ({ writerOf }) => writerOf(admin).journal.scan(),
      () => {},
    );
  tabs.hearers.add(({ changed = [], isNews }) => {
    for (const resource of changed) void admin.queries.refresh(resource);
    if (isNews) void scan();
  });
  const isBusy = () => isConnecting() || gateway.activity > 0;
  gateway.subscribe(() => gateway.activity || features.prefetch());
  writes.isHeld = () => openModal() !== null;
  admin.preferences.subscribe((path, value) => {
    if (/^(theme|locale|sidebar)\b/.test(path)) host.requestUpdate();
    if (host.hasUpdated) emit(host, 'strato-preference-change', { path, value });
  });

  new EffectController(
    host,
    () => [host.prefetch, admin.queries.client],
    () => {
      const stop = new AbortController();
      if (host.prefetch) void admin.withFeature('[prefetch]', ({ prefetch }) => prefetch(admin, stop.signal));
      return () => stop.abort();
    },
  );
  new EffectController(
    host,
    () => [admin.queries.client],
    () => {
      const { client } = admin.queries;
      const onParsed = () => host.requestUpdate();
      const timer = setTimeout(checkSetup, SETUP_PATIENCE);
      if (!tabs.isOpen) {
        tabs.open();
        if (isMarked()) gateway.ready = scan();
        // A crash can take the mark with it, so the journal is read in any case once the write path is here.
        else if (features.isLoaded('writes')) void scan();
      }
      const unsubscribe = features.subscribe(
        (name) => name === 'writes' && features.isLoaded(name) && void scan(),
      );
      discover(host.getRootNode() as Document | ShadowRoot);
      features.holds.add(isBusy);
      client.mount();
      document.addEventListener('readystatechange', onParsed);
      return () => {
        clearTimeout(timer);
        unsubscribe();
        features.holds.delete(isBusy);
        features.prefetch();
        client.unmount();
        document.removeEventListener('readystatechange', onParsed);
        // An element that is only being moved is back before this runs.
        queueMicrotask(async () => {
          if (host.isConnected) return;
          await writes.flush();
          if (host.isConnected) return;
          tabs.close();
          admin.notifications.clearPassing();
          if (client === ownClient) client.clear();
        });
      };
    },
  );
}
