import { declaringParent } from '../../controllers/children-controller.js';
import { DefinitionElement } from '../detail/definition-element.js';
import { takeTurn } from './turns.js';

/** These only hold their inputs. Others copy theirs, and must hear of each change. */
const HOLDER = /^strato-(form|form-section|form-group|edit|create)$/;

/**
 * What lets a form have a thousand inputs. One in a dormant view is not updated until the view wakes, and one far
 * down a form is drawn after the first paint. Whoever asks for `updateComplete` ends either wait.
 */
export abstract class PacedElement extends DefinitionElement {
  #wake?: () => void;
  #wasAwake = false;
  #isAwaited = false;
  /** Unset until it asks for its turn to be drawn. */
  #isWaiting?: boolean;

  protected get isWaiting(): boolean {
    return Boolean(this.#isWaiting);
  }

  /** Whether it may draw now. If not, it is updated when it may. */
  protected mayDraw(): boolean {
    this.#isWaiting ??= !takeTurn(() => this.hurry());
    return !this.#isWaiting;
  }

  /** Ends its wait to be drawn. */
  protected hurry(): void {
    if (!this.#isWaiting) return;
    this.#isWaiting = false;
    this.requestUpdate();
  }

  override requestUpdate(...args: Parameters<DefinitionElement['requestUpdate']>): void {
    // The base class calls this before our own fields exist.
    if (#wake in this && this.#wake && !this.isDormant) this.#wake();
    super.requestUpdate(...args);
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    const update = () => {
      this.#wake = undefined;
      this.#wasAwake = !this.isDormant;
      if (!this.#wasAwake) this.#isWaiting = undefined;
      return super.scheduleUpdate();
    };
    const maySleep =
      !this.#wasAwake &&
      !this.#isAwaited &&
      this.isDormant &&
      HOLDER.test(declaringParent(this)?.localName ?? '');
    return maySleep ? new Promise<void>((wake) => (this.#wake = wake)).then(update) : update();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    this.#isAwaited = true;
    this.#wake?.();
    await super.getUpdateComplete().finally(() => (this.#isAwaited = false));
    this.hurry();
    return super.getUpdateComplete();
  }
}
