import { css, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';
import { announceChange } from '../../controllers/children-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { Condition } from '../../state/form/conditions.js';
import { FormGroup } from '../../state/form/form-group.js';
import { textOrJson } from '../detail/definition-element.js';
import { StratoElement } from '../strato-element.js';
import { DependenciesController } from './dependencies-controller.js';
import { fieldsStyles } from './form.styles.js';

/** The base of groups and sections. It has the custom states `dirty` and `invalid`. */
export abstract class GroupElement extends StratoElement {
  static override styles: CSSResultGroup = [
    fieldsStyles,
    css`
      :host {
        grid-column: 1 / -1;
        min-inline-size: 0;
      }
    `,
  ];

  /** Text or a message key. */
  @property() label?: string;
  /** It shows, and its inputs count, only while this holds. It is written as for an input. */
  @property({ attribute: 'show-when', converter: textOrJson }) showWhen?: Condition;

  /** @internal */
  readonly group = new FormGroup(() => this.reveal());
  readonly #dependencies = new DependenciesController(this, () => this);
  readonly #states = this.attachInternals().states;
  #announced = '';

  constructor() {
    super();
    new StoreController(this, () => this.group);
    new ScopeProvider(this, () => {
      this.group.parent = this.scope.formGroup ?? this.scope.form?.group;
      return { formGroup: this.group, dormant: !this.isLive };
    });
  }

  /** One of its inputs differs from the record. */
  get dirty(): boolean {
    return this.group.dirty;
  }

  /** One of its inputs shows an error. */
  get invalid(): boolean {
    return this.group.invalid;
  }

  /** @internal */
  get isShown(): boolean {
    return this.#dependencies.isShown && !this.hidden;
  }

  protected override get isLive(): boolean {
    return !this.isDormant && this.#dependencies.isShown;
  }

  /** Brings its inputs into view. */
  protected reveal(): unknown {
    return undefined;
  }

  protected override updated(): void {
    for (const name of ['dirty', 'invalid'] as const) this.#states[this[name] ? 'add' : 'delete'](name);
    const state = JSON.stringify([this.label, this.invalid, this.isShown]);
    if (state !== this.#announced) announceChange(this);
    this.#announced = state;
  }
}
