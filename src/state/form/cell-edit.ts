import type { DataRecord } from '../../data/contract/types.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { deepEqual, getPath, setPath } from '../../data/values/paths.js';
import { LiveEntry } from '../unsaved/live-entry.js';
import { secretsIn } from '../unsaved/scrub.js';
import type { Operation } from '../writes/effects.js';
import type { WriteServices } from '../writes/mutate.js';
import { patchOf } from '../writes/patch.js';
import { detailsOf, reasonOf } from '../writes/report.js';
import type { MutationMode } from '../writes/write.js';
import { writerOf } from '../writes/writer.js';

export interface CellSave {
  mutationMode: MutationMode;
  origin: Element;
  /** The value is no longer the editor's to keep: it is saved, on its way, or in the journal. */
  onDone(): unknown;
  /** The server has refused the value. Returns whether the editor shows it again. */
  reopen(): boolean;
}

/** The edit of one value of a list's row. It belongs to the row that it began on, whatever is fetched meanwhile. */
export class CellEdit {
  /** What the editor opens with. */
  value: unknown;
  isTouched = false;
  error?: string;
  #draft?: LiveEntry;

  constructor(
    private readonly admin: WriteServices,
    private readonly resource: string,
    public record: DataRecord,
    readonly field: FieldDefinition,
  ) {
    this.value = getPath(record, field.source);
    writerOf(admin).queue.prepare(this.#operation(null));
  }

  /** Keeps what has been typed until it is saved. Unless it `isValid`, it can only be reviewed. */
  type(value: unknown, isValid: boolean): void {
    const { admin, resource, field } = this;
    this.isTouched = true;
    if (deepEqual(value, getPath(this.record, field.source) ?? null)) return this.forget();
    const operations = [this.#operation(value)];
    const details = detailsOf(admin, operations, { secrets: secretsIn([field]) });
    const args = { name: details.label, field: admin.resources.fieldLabel(resource, field) };
    this.#draft ??= new LiveEntry(writerOf(admin).journal, details, 'refused');
    this.#draft.update({
      operations,
      isIncomplete: !isValid,
      message: admin.t('strato.unsaved.cell_draft', args),
    });
  }

  /** The user has given up what was typed. */
  forget(): void {
    this.#draft = void this.#draft?.drop();
  }

  /** The editor has gone, so a message offers what was typed. */
  offer(): void {
    this.#draft = void this.#draft?.offer();
  }

  /** Resolves when the provider has answered. */
  async save(value: unknown, { mutationMode, origin, onDone, reopen }: CellSave): Promise<void> {
    const { admin, record, field } = this;
    const outcome = writerOf(admin).start({
      operations: [this.#operation(value)],
      mutationMode,
      origin,
      successMessage: 'ra.notification.updated',
      details: { secrets: secretsIn([field]) },
      isKept: true,
      onSuccess: () => {
        this.record = setPath(record, field.source, value);
        onDone();
      },
      takeBack: (error, _replies, { state }) => {
        this.record = record;
        if (state !== 'refused' || !reopen()) return (onDone(), false);
        this.error =
          reasonOf(admin, error).replace(`${field.source}: `, '') || admin.t('ra.notification.http_error');
        if (this.#draft) return true;
        this.type((this.value = value), true);
        return true;
      },
    });
    if (outcome) this.forget();
    await outcome;
  }

  #operation(value: unknown): Operation {
    return patchOf(this.resource, this.record, { [this.field.source]: value });
  }
}
