/** What a board and a tree share: the Move button, and the write that a move is. */
import grip from 'lucide/dist/esm/icons/grip-vertical.mjs';
import { css, html } from 'lit';
import { ScopeController, type Host } from '../../controllers/scope.js';
import type { DataRecord } from '../../data/contract/types.js';
import { isPlainObject } from '../../data/values/paths.js';
import { notifyFailure } from '../../state/notify-failure.js';
import type { Services } from '../../state/services.js';
import type { Operation } from '../../state/writes/effects.js';
import { writerOf } from '../../state/writes/writer.js';
import { icon } from '../../ui/icon.js';
import { color, radius } from '../../ui/tokens.js';
import '../shell/notifications.js';
import './move-menu.js';
import type { Destination } from './move-menu.js';

export const moveStyles = css`
  .grip {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: 24px;
    block-size: 24px;
    padding: 0;
    border: 0;
    border-radius: ${radius};
    background: none;
    color: ${color.muted};
  }
  .grip:hover {
    background: ${color.hover};
  }
  .row-link {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
  }
`;

/** The handle for a finger, and for a keyboard the menu of places. */
export function renderMoveButton(label: string, name: string, destinations: () => Destination[]): unknown {
  const open = ({ currentTarget }: Event) =>
    Object.assign(document.createElement('strato-move-menu'), { destinations: destinations() }).toggleAt(
      currentTarget as HTMLElement,
    );
  return html`<button
    class="grip"
    aria-label=${label}
    aria-description=${name}
    aria-haspopup="menu"
    @click=${open}
  >
    ${icon(grip)}
  </button>`;
}

/** A resource that has views but no edit view says that its records are not changed. */
export function isFixed({ resources }: Pick<Services, 'resources'>, resource: string): boolean {
  const { list, edit } = resources.get(resource)?.views ?? {};
  return list !== undefined && !edit;
}

/** A key in the form of the one that it replaces, which may be the record itself. */
export const keyLike = (id: unknown, stored: unknown, record?: DataRecord): unknown =>
  isPlainObject(stored) && record
    ? { ...Object.fromEntries(Object.keys(stored).map((key) => [key, record[key]])), id }
    : id;

/** Queues a move. Its message has Undo, and is what a screen reader hears. A refusal puts it back, and says why. */
export function startMove(host: Host, operations: Operation[], name: string, place: string): void {
  const { admin, mutationMode = 'undoable' } = ScopeController.of(host).value;
  void writerOf(admin!).start({
    operations: operations as [Operation],
    mutationMode,
    origin: host,
    successText: admin!.t('strato.move.done', { name, place }),
    onError: (error) => notifyFailure(admin!, error),
  });
}
