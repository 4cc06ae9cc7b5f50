import { StratoElement } from '../strato-element.js';

/** A part of the frame. It holds no records, so it draws whether or not anyone is signed in. */
export abstract class ChromeElement extends StratoElement {
  /** @internal */
  readonly disableAuthentication = true;
}
