import type { RecordOf, ResourceName, ValuesOf } from '../../data/contract/resources.js';
import type { Values } from '../../data/contract/types.js';
import type { Redirect } from '../services.js';
import type { ConflictMode } from '../writes/effects.js';
import type { MutationMode } from '../writes/write.js';

/** A save button's options win over its form's, and those over the view's. */
export interface SaveOptions<Name extends ResourceName = ResourceName> {
  /** For an update. A create always waits for the provider, which gives the id. */
  mutationMode?: MutationMode;
  /** For an update. By default the admin's. */
  onConflict?: ConflictMode;
  /** Passed to the provider as `params.meta`. */
  meta?: Values;
  redirect?: Redirect;
  successMessage?: string;
  /** Gives the data to send in place of the values. */
  transform?(values: ValuesOf<Name>, context: { previousData?: RecordOf<Name> }): Values | Promise<Values>;
  /** Replaces the write. It may return errors by source. */
  save?(
    values: ValuesOf<Name>,
    context: { previousData?: RecordOf<Name> },
  ): Values | void | Promise<Values | void>;
  /** Replaces the success message and the redirect. */
  onSuccess?(record: RecordOf<Name>): void;
  /** Replaces the error notification. */
  onError?(error: unknown): void;
}
