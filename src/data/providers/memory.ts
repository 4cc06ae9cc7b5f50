import { tableProvider } from '../local/table-provider.js';
import { RecordTables, type Tables } from '../local/tables.js';
import type { DataProvider } from '../contract/types.js';

export type { Tables };

/** A provider over records in memory. It keeps nothing beyond the page's life. */
export function memoryProvider(seed: Tables = {}): DataProvider {
  const tables = new RecordTables(seed);
  return tableProvider({
    read: async () => tables,
    async write(plan) {
      const changes = plan(tables);
      for (const change of changes) tables.apply(change);
      return changes;
    },
  });
}
