import type { ReactiveElement } from 'lit';
import { EffectController } from '../../controllers/effect-controller.js';
import type { AdminState } from '../../state/admin-state.js';
import { emit } from '../../state/events.js';
import type { Journal } from '../../state/unsaved/journal.js';
import { UNSENT_MARK } from '../../state/writes/write-queue.js';
import { openModal } from '../../ui/dom.js';

/** How long the page has to supply a provider and resources before their absence is reported. */
const SETUP_PATIENCE = 10_000;
/** A crash can take the mark with it, so the journal is read in any case once the page has settled. */
const JOURNAL_DELAY = 3000;

function isMarked(): unknown {
  try {
    return localStorage.getItem(UNSENT_MARK);
  } catch {
    return false;
  }
}

/** Ties an admin's state to the page for as long as the element is in it, and leaves nothing running after. */
export function manageLifetime(host: ReactiveElement, admin: AdminState, checkSetup: () => void): void {
  const ownClient = admin.queries.client;
  const { writes, gateway } = admin;
  // Offline the code may not load. The entries then keep until the next start.
  const withJournal = (task: (journal: Journal) => unknown) =>
    writes.use(({ journalOf }) => task(journalOf(admin))).catch(() => {});
  const scan = () => withJournal((journal) => journal.scan());
  writes.loadRecovery = () => import('../unsaved/dialogs.js');
  writes.isHeld = () => openModal() !== null;
  admin.preferences.subscribe((path, value) => {
    if (/^(theme|locale|sidebar)\b/.test(path)) host.requestUpdate();
    if (host.hasUpdated) emit(host, 'strato-preference-change', { path, value });
  });

  new EffectController(
    host,
    () => [admin.queries.client],
    () => {
      const { client } = admin.queries;
      const onParsed = () => host.requestUpdate();
      const timer = setTimeout(checkSetup, SETUP_PATIENCE);
      const scanTimer = setTimeout(scan, JOURNAL_DELAY);
      if (!writes.channel) {
        writes.channel = new BroadcastChannel(UNSENT_MARK);
        writes.channel.onmessage = ({ data }) => withJournal((journal) => journal.hear(data));
        if (isMarked()) gateway.ready = scan();
      }
      client.mount();
      document.addEventListener('readystatechange', onParsed);
      return () => {
        clearTimeout(timer);
        clearTimeout(scanTimer);
        client.unmount();
        document.removeEventListener('readystatechange', onParsed);
        // An element that is only being moved is back before this runs.
        queueMicrotask(async () => {
          if (host.isConnected) return;
          await writes.flush();
          if (host.isConnected) return;
          writes.channel = void writes.channel?.close();
          writes.journal?.recovery?.stop();
          admin.notifications.clearPassing();
          if (client === ownClient) client.clear();
        });
      };
    },
  );
}
