import { css, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';
import { announceChange } from '../../controllers/children-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { StoreController } from '../../controllers/store-controller.js';
import { FormGroup } from '../../state/form/form-group.js';
import { ConditionalElement } from '../base/conditional-element.js';
import { fieldsStyles } from './form.styles.js';

/** The base of groups and sections. It has the custom states `dirty` and `invalid`. */
export abstract class GroupElement extends ConditionalElement {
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

  /** @internal */
  readonly group = new FormGroup(() => this.reveal());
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
    return this.meetsConditions && !this.hidden;
  }

  protected override get isLive(): boolean {
    return !this.isDormant && this.meetsConditions;
  }

  /** Brings its inputs into view. */
  protected reveal(): unknown {
    return undefined;
  }

  /** What its form shows of it. */
  protected get outline(): unknown[] {
    return [this.label, this.invalid, this.isShown];
  }

  protected override updated(): void {
    for (const name of ['dirty', 'invalid'] as const) this.#states[this[name] ? 'add' : 'delete'](name);
    const state = JSON.stringify(this.outline);
    if (state !== this.#announced) announceChange(this);
    this.#announced = state;
  }
}
