import { Observable } from '../observable.js';

/** An input, as its group knows it. */
interface Member {
  recheck(): void;
}

/** Some of a form's inputs: a tab, a step, or all of them. Listeners hear when `dirty` or `invalid` flips. */
export class FormGroup extends Observable {
  parent?: FormGroup;
  /** The inputs that show an error. */
  readonly failing = new Set<Member>();
  readonly #changed = new Set<Member>();

  /** `reveal` brings the group into view, as by opening its tab. */
  constructor(readonly reveal?: () => unknown) {
    super();
  }

  get dirty(): boolean {
    return this.#changed.size > 0;
  }

  get invalid(): boolean {
    return this.failing.size > 0;
  }

  holds(group: FormGroup | undefined): boolean {
    return group !== undefined && (group === this || this.holds(group.parent));
  }

  report(control: Member, isDirty: boolean, isInvalid: boolean): void {
    const { dirty, invalid } = this;
    this.#changed[isDirty ? 'add' : 'delete'](control);
    this.failing[isInvalid ? 'add' : 'delete'](control);
    if (dirty !== this.dirty || invalid !== this.invalid) this.changed();
    this.parent?.report(control, isDirty, isInvalid);
  }
}
