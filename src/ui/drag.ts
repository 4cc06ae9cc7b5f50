/**
 * Dragging by mouse, pen or touch, on pointer events. The libraries for this find their elements from the
 * document, and so cannot see into a shadow root.
 */
import { css, type ReactiveController, type ReactiveElement } from 'lit';
import { flatParent } from './dom.js';
import { color, radius, shadow } from './tokens.js';

export interface DragOptions<Target> {
  /** The place under the pointer, and the element that shows it with `data-drop` set to `mark`. */
  targetAt(
    under: Element,
    y: number,
    item: HTMLElement,
  ): (Target & { element: Element; mark: string }) | undefined;
  drop(item: HTMLElement, target: Target): void;
}

/** Pixels that the pointer must travel, and milliseconds that a finger must rest unless it is on the grip. */
const [SLACK, HOLD] = [5, 350];

const EDGE = 48;

export const dragStyles = css`
  [data-drag] {
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
  .grip {
    touch-action: none;
    cursor: grab;
  }
  [data-dragged] {
    opacity: 0.4;
  }
  .ghost {
    inset: 0 auto auto 0;
    max-inline-size: 260px;
    margin: 0;
    padding: 6px 10px;
    overflow: hidden;
    border: 1px solid ${color.accent};
    border-radius: ${radius};
    background: ${color.surface};
    box-shadow: ${shadow};
    color: ${color.text};
    font-weight: 500;
    text-overflow: ellipsis;
    white-space: nowrap;
    pointer-events: none;
  }
`;

/** Scrolls whatever the pointer is near the edge of. */
function scrollAround(under: Element | null, x: number, y: number): void {
  const speed = (at: number, start: number, end: number) =>
    (Math.max(0, at - end + EDGE) - Math.max(0, start + EDGE - at)) / 4;
  for (let element = under; element; element = flatParent(element)) {
    const isPage = element === document.scrollingElement;
    if (!isPage && !/auto|scroll/.test(getComputedStyle(element).overflow)) continue;
    const { left, right, top, bottom } = isPage
      ? new DOMRect(0, 0, innerWidth, innerHeight)
      : element.getBoundingClientRect();
    element.scrollBy(speed(x, left, right), speed(y, top, bottom));
  }
}

/** Lets the elements of the host's root that have `data-drag`, which holds their name, be dragged. */
export class DragController<Target> implements ReactiveController {
  #cancel?: () => void;

  constructor(
    private readonly host: ReactiveElement,
    private readonly options: DragOptions<Target>,
  ) {
    host.addController(this);
    host.addEventListener('pointerdown', (event) => this.#press(event));
    host.addEventListener('dragstart', (event) => this.#cancel && event.preventDefault());
    // A browser decides at the touch's start whether its moves can be kept from scrolling.
    host.addEventListener(
      'touchmove',
      (event) => host.renderRoot.querySelector('.ghost') && event.preventDefault(),
      { passive: false },
    );
  }

  hostDisconnected(): void {
    this.#cancel?.();
  }

  #press(down: PointerEvent): void {
    const path = down.composedPath().filter((node) => node instanceof HTMLElement);
    const at = path.findIndex((node) => node.dataset.drag !== undefined);
    const inside = path.slice(0, at);
    const isGrip = inside.some((node) => node.matches('.grip'));
    const isControl = inside.some((node) => node.matches('input, textarea, select, dialog, [popover]'));
    if (at < 0 || down.button || isControl || this.#cancel) return;

    const [item, root] = [path[at]!, this.host.shadowRoot!];
    const listening = new AbortController();
    const needsHold = down.pointerType === 'touch' && !isGrip;
    let { clientX: x, clientY: y } = down;
    let ghost: HTMLElement | undefined;
    let target: ReturnType<DragOptions<Target>['targetAt']>;
    let frame = 0;

    const aim = () => {
      const under = root.elementFromPoint(x, y);
      target?.element.removeAttribute('data-drop');
      target = under && root.contains(under) ? this.options.targetAt(under, y, item) : undefined;
      target?.element.setAttribute('data-drop', target.mark);
      return under;
    };
    const follow = () => {
      ghost!.style.translate = `${x + 12}px ${y + 8}px`;
      scrollAround(aim(), x, y);
      frame = requestAnimationFrame(follow);
    };
    const lift = () => {
      ghost = root.appendChild(document.createElement('div'));
      Object.assign(ghost, {
        className: 'ghost',
        popover: 'manual',
        ariaHidden: 'true',
        textContent: item.dataset.drag,
      });
      ghost.showPopover();
      item.toggleAttribute('data-dragged', true);
      follow();
    };
    const timer = needsHold ? setTimeout(lift, HOLD) : undefined;
    const putDown = () => {
      clearTimeout(timer);
      cancelAnimationFrame(frame);
      ghost?.remove();
      item.removeAttribute('data-dragged');
      target?.element.removeAttribute('data-drop');
    };
    const end = (this.#cancel = () => {
      putDown();
      listening.abort();
      this.#cancel = undefined;
    });
    const swallow = (event: Event) => [event.preventDefault(), event.stopPropagation()];
    const on = <Type extends keyof WindowEventMap>(
      type: Type,
      listener: (event: WindowEventMap[Type]) => unknown,
    ) => addEventListener(type, listener, { capture: true, signal: listening.signal });

    on('pointermove', (event) => {
      if (event.pointerId !== down.pointerId) return;
      ({ clientX: x, clientY: y } = event);
      if (!ghost && Math.hypot(x - down.clientX, y - down.clientY) > SLACK) (needsHold ? end : lift)();
    });
    on('pointerup', () => {
      const isDropped = ghost?.isConnected && aim();
      end();
      if (!ghost) return;
      // The release would also be a click on what was dragged.
      const released = new AbortController();
      addEventListener('click', swallow, { capture: true, signal: released.signal });
      for (const type of ['pointerdown', 'keydown'])
        addEventListener(type, () => released.abort(), { capture: true, signal: released.signal });
      setTimeout(() => released.abort());
      if (isDropped && target) this.options.drop(item, target);
    });
    on('pointercancel', end);
    on('contextmenu', (event) => needsHold && event.preventDefault());
    on('keydown', (event) => event.key === 'Escape' && ghost?.isConnected && [swallow(event), putDown()]);
  }
}
