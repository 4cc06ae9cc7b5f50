import type { ReferencesController } from '../../controllers/references-controller.js';
import type { DataRecord } from '../../data/contract/types.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { fieldTypes } from '../../field-types/registry.js';
import { askForReferences } from '../../state/list/ask-for-references.js';
import type { ListStore } from '../../state/list/list-store.js';
import { nextFrame } from '../../ui/next-frame.js';

/** Whether every cell of the field is drawn by its built-in type. */
const isPlain = ({ type, renderer, showWhen, element }: FieldDefinition) =>
  !renderer && !showWhen && !fieldTypes.own(type) && !element?.querySelector(':scope > template');

/**
 * Spares a table the draws that another would replace before anyone saw them. Nothing shows until the next frame, so
 * up to then it costs nothing to wait for a page, and then for the records that its rows refer to.
 */
export class PageWait {
  /** The page as it was last drawn. */
  drawn?: readonly DataRecord[];
  #cause?: object;
  #isWaiting = false;

  /** `redraw` runs when the frame has come first. */
  constructor(
    private readonly references: ReferencesController,
    private readonly redraw: () => void,
  ) {}

  /** Whether to put off drawing `rows`. If they are new, the references of those at `indexes` are asked for. */
  holds(
    { content, params }: ListStore,
    fields: readonly FieldDefinition[] = [],
    rows: readonly DataRecord[] | undefined,
    indexes: number[],
  ): boolean {
    const isLoading = content.isFetching && (!content.data || content.isStale);
    const shown = rows && rows !== this.drawn ? indexes.map((index) => rows[index]!) : [];
    const results = askForReferences(this.references, fields.filter(isPlain), shown);
    const cause = isLoading ? params : results.some(({ status }) => status === 'loading') && rows;
    // Each cause gets one frame. A wait that is under way keeps its own, so that no run of causes can go on for ever.
    if (cause && cause !== this.#cause) {
      if (!this.#isWaiting) nextFrame(this.#end);
      this.#isWaiting = true;
      this.#cause = cause;
    }
    this.#isWaiting &&= Boolean(cause);
    if (!this.#isWaiting) this.drawn = rows;
    return this.#isWaiting;
  }

  readonly #end = (): void => {
    if (!this.#isWaiting) return;
    this.#isWaiting = false;
    this.redraw();
  };
}
