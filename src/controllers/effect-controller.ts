import type { ReactiveController, ReactiveControllerHost } from 'lit';

/**
 * Runs `start` at the first update and whenever one of `inputs()` has changed. The function that it returns
 * runs before the next start and when the host leaves the page.
 */
export class EffectController implements ReactiveController {
  #inputs?: readonly unknown[];
  #stop?: (() => void) | void;

  constructor(
    private readonly host: ReactiveControllerHost & Node,
    private readonly inputs: () => readonly unknown[],
    private readonly start: () => (() => void) | void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    if (!this.host.isConnected) return;
    const inputs = this.inputs();
    if (this.#inputs?.every((input, index) => input === inputs[index])) return;
    this.#stop?.();
    this.#inputs = inputs;
    this.#stop = this.start();
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#stop = this.#inputs = undefined;
  }
}
