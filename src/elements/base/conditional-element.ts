import { css } from 'lit';
import { property } from 'lit/decorators.js';
import type { ConditionController, Conditions } from '../../controllers/condition-controller.js';
import { FeatureController } from '../../controllers/feature-controller.js';
import { ScopeController } from '../../controllers/scope.js';
import { features } from '../../loading/features.js';
import type { Condition } from '../../state/form/conditions.js';
import { textOrJson } from './attributes.js';
import { StratoElement } from './strato-element.js';

const absent = css`
  :host {
    display: none !important;
  }
`;

/** The base of the elements that take `show-when` and `access`. */
export abstract class ConditionalElement extends StratoElement {
  /** It shows only while this holds: `paid`, `!paid`, a filter such as `{"kind": "film"}`, or a function of the values. */
  @property({ attribute: 'show-when', converter: textOrJson }) showWhen?: Condition;
  /** An action that `canAccess` must allow on the resource for it to show. */
  @property() access?: string;

  #controller?: ConditionController;
  #hasWaited = false;
  #isMet = true;

  /** What it must meet. */
  protected get conditions(): Conditions {
    return this;
  }

  /** As of this update. */
  protected get meetsConditions(): boolean {
    return this.#isMet;
  }

  protected override performUpdate(): void {
    const { showWhen, access } = this.conditions;
    const hasConditions = Boolean(showWhen || access);
    const module = hasConditions && !this.#controller ? features.want('[show-when]') : undefined;
    if (module) this.#controller = new module.ConditionController(this, () => this.conditions);
    else if (hasConditions && !this.#controller && !this.#hasWaited) {
      this.#hasWaited = true;
      new FeatureController(this, () => !this.#controller);
    }
    // Until it can be judged, it is hidden.
    const isMet = this.#controller?.check() ?? !(ScopeController.of(this).isHidden = hasConditions);
    const root = this.shadowRoot;
    if (root && this.#isMet !== isMet) {
      this.#isMet = isMet;
      // The host's attributes are the author's, so it is hidden from inside.
      const others = root.adoptedStyleSheets.filter((sheet) => sheet !== absent.styleSheet);
      root.adoptedStyleSheets = this.#isMet ? others : [...others, absent.styleSheet!];
    }
    super.performUpdate();
  }
}
