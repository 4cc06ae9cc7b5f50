import { DELETED_RECORDS } from '../../data/contract/call-provider.js';
import type { DeletedRecord } from '../../data/soft-delete/types.js';
import type { DataRecord } from '../../data/contract/types.js';
import type { MessageArgs } from '../../i18n/types.js';
import { WriteButton } from '../actions/write-button.js';

/** The base of the buttons that act on entries of the trash. Their messages speak of the record inside. */
export abstract class TrashButton extends WriteButton {
  protected override readonly removes = true;

  protected override get resourceName(): string {
    return DELETED_RECORDS;
  }

  protected override messageArgs(record: DataRecord | undefined, count: number): MessageArgs {
    const { resource = DELETED_RECORDS, data } = (record ?? {}) as Partial<DeletedRecord>;
    return this.admin.resources.messageArgs(resource, data, count);
  }
}
