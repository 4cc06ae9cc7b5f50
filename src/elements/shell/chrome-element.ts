import { ConditionalElement } from '../base/conditional-element.js';

/** A part of the frame. It holds no records, so it draws whether or not anyone is signed in. */
export abstract class ChromeElement extends ConditionalElement {
  /** @internal */
  readonly disableAuthentication = true;
}
