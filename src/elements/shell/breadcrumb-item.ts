import { nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { announceChange } from '../../controllers/children-controller.js';
import type { CrumbText } from '../../state/routing/trail.js';
import { define } from '../base/define.js';
import { StratoElement } from '../base/strato-element.js';

/**
 * One step of a breadcrumb, shown when the app location passes through its name. Items nest as the parts of
 * a location do, and one named after a resource or a view replaces the automatic step.
 *
 * @slot - The steps below this one.
 */
export class StratoBreadcrumbItem extends StratoElement {
  /** Its part of the app location, such as `posts` or `edit`. */
  @property() name?: string;
  /** Text, a message key, a pattern such as `Edit #{id}`, or a function of `{ record, params }`. */
  @property() label?: CrumbText;
  /** Where it links to: an address, a pattern or a function. */
  @property() to?: CrumbText;

  protected override updated(): void {
    announceChange(this);
  }

  protected render(): unknown {
    return nothing;
  }
}

define('strato-breadcrumb-item', StratoBreadcrumbItem);

declare global {
  interface HTMLElementTagNameMap {
    'strato-breadcrumb-item': StratoBreadcrumbItem;
  }
}
