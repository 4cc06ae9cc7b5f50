import type { CSSResultGroup } from 'lit';
import { EffectController } from '../../controllers/effect-controller.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { ListStore } from '../../state/list/list-store.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { controlStyles } from '../../ui/control.styles.js';
import { takesEscape } from '../../ui/escape.js';
import { menuStyles } from '../../ui/menu.styles.js';
import { StratoElement } from '../base/strato-element.js';

const GAP = 4;
const EDGE = 8;

/** The base of a list's menus. One is a popover under its button, and is in the page only while it is open. */
export abstract class ListMenu extends StratoElement {
  static override styles: CSSResultGroup = [buttonStyles, controlStyles, menuStyles];

  #anchor?: HTMLButtonElement;

  constructor() {
    super();
    new StoreController(this, () => this.scope.list);
    new StoreController(this, () => this.scope.list?.columns);
    new EffectController(
      this,
      () => [],
      () => {
        addEventListener('resize', this.#place);
        return () => removeEventListener('resize', this.#place);
      },
    );
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
    // Browsers give the focus back by themselves only if it is outside any shadow root of the popover.
    this.addEventListener('beforetoggle', () => this.matches(':focus-within') && this.#anchor?.focus());
    this.addEventListener('toggle', (event) => {
      if (event.newState === 'closed') this.remove();
    });
  }

  protected get list(): ListStore {
    return this.scope.list!;
  }

  /** Opens under the button, unless the button's menu is open: then that one closes. */
  toggleAt(anchor: HTMLElement): void {
    const button = (this.#anchor = anchor as HTMLButtonElement);
    const open = button.popoverTargetElement as HTMLElement | null;
    button.popoverTargetElement = null;
    if (open?.matches(':popover-open')) return open.hidePopover();
    if (!button.isConnected) return;
    Object.assign(this, { popover: 'auto', role: 'dialog', ariaLabel: button.ariaLabel ?? button.innerText });
    button.after(this);
    // As its invoker the button reports whether it is open, and a press on it is not a press outside.
    button.popoverTargetElement = this;
    button.popoverTargetAction = 'show';
    this.showPopover();
    void this.focusFirst();
  }

  protected async focusFirst(): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>('strato-filter-control, .item, input, button')?.focus();
  }

  protected override updated(): void {
    this.#place();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (takesEscape(event)) return this.hidePopover();
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const items = [...this.renderRoot.querySelectorAll<HTMLElement>('button.item, .item input')];
    const at = items.indexOf(event.composedPath()[0] as HTMLElement);
    if (!step || at < 0) return;
    event.preventDefault();
    items.at((at + step) % items.length)!.focus();
  }

  readonly #place = (): void => {
    if (!this.#anchor) return;
    const { top, bottom, left, right } = this.#anchor.getBoundingClientRect();
    const { clientWidth } = document.documentElement;
    const height = innerHeight;
    const isAbove = height - bottom < 240 && top > height - bottom;
    const start = left + right > clientWidth ? right - this.offsetWidth : left;
    Object.assign(this.style, {
      left: `${Math.max(EDGE, Math.min(start, clientWidth - this.offsetWidth - EDGE))}px`,
      top: isAbove ? '' : `${bottom + GAP}px`,
      bottom: isAbove ? `${height - top + GAP}px` : '',
      maxHeight: `${(isAbove ? top : height - bottom) - GAP - EDGE}px`,
    });
  };
}
