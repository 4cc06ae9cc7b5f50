/** Records arranged by a parent key. Each appears exactly once, whatever the keys say. */
import { isId, type DataRecord } from '../../data/contract/types.js';
import { idOf } from '../../data/values/ids.js';
import { getPath } from '../../data/values/paths.js';

/** The key under which the top level's records are kept. No id is empty. */
export const ROOT = '';

export type Flaw = 'missing' | 'cycle';

export class Forest {
  /** By id, as text. */
  readonly records: Map<string, DataRecord>;
  /** The records that stand at the top level only because their own place does not exist. */
  readonly flaws = new Map<string, Flaw>();
  readonly #children = new Map<string, DataRecord[]>();

  constructor(
    records: Iterable<DataRecord>,
    private readonly parentKey: string,
  ) {
    this.records = new Map([...records].map((record) => [String(record.id), record]));
    // Each chain is followed once: it ends at the top, at a record that is not there, or where a chain has been.
    const chainOf = new Map<string, string>();
    for (const start of this.records.keys()) {
      let id = start;
      while (id !== ROOT && !chainOf.has(id)) {
        chainOf.set(id, start);
        const parent = this.statedParent(id);
        if (parent !== ROOT && !this.records.has(parent)) this.flaws.set(id, 'missing');
        else if (chainOf.get(parent) === start) this.flaws.set(parent, 'cycle');
        id = this.flaws.has(id) ? ROOT : parent;
      }
    }
    for (const [id, record] of this.records) {
      const parent = this.parentOf(id);
      if (!this.#children.get(parent)?.push(record)) this.#children.set(parent, [record]);
    }
  }

  /** Some tables give their top level the parent 0. */
  statedParent(id: string): string {
    const parent = idOf(getPath(this.records.get(id), this.parentKey));
    return isId(parent) && (String(parent) !== '0' || this.records.has('0')) ? String(parent) : ROOT;
  }

  parentOf(id: string): string {
    return this.flaws.has(id) ? ROOT : this.statedParent(id);
  }

  childrenOf(id: string): readonly DataRecord[] {
    return this.#children.get(id) ?? [];
  }

  /** Whether a record is the other, or lies under it. */
  isWithin(id: string, ancestor: string): boolean {
    let at = id;
    while (at !== ROOT && at !== ancestor) at = this.parentOf(at);
    return at === ancestor;
  }
}
