import { EditLog, type Edit } from '../local/edit-log.js';
import { readFiles } from '../local/file-bytes.js';
import { withLastWrites } from '../local/last-writes.js';
import { loadSeed, type Seed } from '../local/seed.js';
import { tableProvider } from '../local/table-provider.js';
import type { Change, RecordTables, Tables } from '../local/tables.js';
import { changedPaths, copyPaths } from '../values/changes.js';
import { deepEqual } from '../values/paths.js';
import type { DataProvider, ProviderNotice } from '../contract/types.js';

/** `{ resource: [rows] }`, or the address of a JSON file that holds it. */
export type LocalSeed = Record<string, readonly object[]> | string | URL;

export interface LocalOptions {
  /** Names the browser's store. By default the seed's address, or a seed object's first resource. */
  name?: string;
}

export interface LocalProvider extends DataProvider {
  /** The seed as it was read, with an id on every row. */
  getSeed(): Promise<Tables>;
  /** Discards every edit to this seed, in all tabs. */
  reset(): Promise<void>;
  /** Makes the edits of an earlier version of the seed again, on this one. */
  applyEarlierEdits(): Promise<void>;
  /** What the user should know: blocked storage, skipped keys, edits that are set aside. */
  getNotices(): Promise<ProviderNotice[]>;
}

/** An earlier edit as a change to today's tables. It never removes or replaces what the new seed brought. */
function carryOver({ resource, id, record, original }: Edit, tables: RecordTables): Change[] {
  const current = tables.get(resource, id);
  if (!record) return original && deepEqual(current, original) ? [{ resource, id }] : [];
  if (!current) return [{ resource, id, record }];
  if (original) return [{ resource, id, record: copyPaths(current, record, changedPaths(original, record)) }];
  if (deepEqual(current, record)) return [];
  const freeId = tables.nextId(resource);
  return [{ resource, id: freeId, record: { ...record, id: freeId } }];
}

function storeName(source: LocalSeed): string {
  const page = globalThis.document?.baseURI;
  if (typeof source !== 'string' && !(source instanceof URL)) return Object.keys(source)[0] ?? '';
  // A query string often only defeats caches, and must not part the user from their edits.
  return new URL(source, page).href.replace(/[?#].*/, '');
}

/** A provider with no server. It starts from a seed and keeps the user's edits in the browser. */
export function localProvider(source: LocalSeed = {}, { name }: LocalOptions = {}): LocalProvider {
  let opening: Promise<Seed & { log: EditLog }> | undefined;
  const open = () =>
    (opening ??= loadSeed(source).then(
      (seed) => ({ ...seed, log: new EditLog(name ?? storeName(source), seed.tables, seed.identity) }),
      (error: unknown) => {
        opening = undefined;
        throw error;
      },
    ));

  const tables = tableProvider({
    read: async () => (await open()).log.read(),
    async write(plan, data) {
      await readFiles(data);
      return (await open()).log.write(plan);
    },
  });
  const provider: LocalProvider = {
    ...withLastWrites(tables, () => name ?? storeName(source)),
    getSeed: async () => (await open()).tables,
    reset: async () => (await open()).log.reset(),
    async applyEarlierEdits() {
      const { log } = await open();
      for (const edit of await log.earlierEdits()) await log.write((now) => carryOver(edit, now));
      await log.markReviewed();
    },
    async getNotices() {
      const { log, skipped } = await open();
      const { length } = await log.earlierEdits();
      const notices: (ProviderNotice | false)[] = [
        !log.isStored && { message: 'strato.local.not_stored' },
        skipped.length > 0 && { message: 'strato.local.skipped', messageArgs: { keys: skipped.join(', ') } },
        length > 0 && {
          message: 'strato.local.seed_changed',
          messageArgs: { smart_count: length },
          action: { label: 'strato.local.apply_edits', run: provider.applyEarlierEdits },
          onClose: () => void log.markReviewed(),
        },
      ];
      return notices.filter((notice) => notice !== false);
    },
  };
  return provider;
}
