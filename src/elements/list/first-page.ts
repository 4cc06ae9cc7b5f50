/** `first-page` on a list: rows that came with the page, to show until the provider's own arrive. */
import { unmetExpectation } from '../../data/contract/call-provider.js';
import type { DataRecord, ListResult } from '../../data/contract/types.js';
import { parseJson } from '../../data/http/exact-json.js';
import { deepEqual } from '../../data/values/paths.js';
import { features } from '../../loading/features.js';
import type { ListStore } from '../../state/list/list-store.js';
import type { Services } from '../../state/services.js';

type Warn = (text: string) => void;

/** The page, if it is what `getList` would give. */
function read(given: ListResult | string, warn: Warn): ListResult | undefined {
  let page: ListResult;
  try {
    page = typeof given === 'string' ? (parseJson(given) as ListResult) : given;
  } catch (error) {
    return void warn(`first-page is ignored, since it is not JSON: ${String(error)}`);
  }
  const related = Object.values(page?.meta?.prefetched ?? {});
  const expected = [
    unmetExpectation('page', page),
    ...related.map((data) => unmetExpectation('records', { data })),
  ].find(Boolean);
  return expected ? void warn(`first-page is ignored, since it needs ${expected}.`) : page;
}

/** The rows stand for what the list first asks for, and for nothing after that. They never enter the cache. */
export class FirstPage {
  #page?: ListResult;
  #subject?: string;

  constructor(
    given: ListResult | string,
    private readonly admin: Pick<Services, 'gateway' | 'queries'>,
    private readonly list: ListStore,
    warn: Warn,
  ) {
    this.#page = read(given, warn);
  }

  /** What to add to the query's options. `request` is whatever says which records the list holds. */
  optionsFor(request: unknown): { placeholderData(): ListResult | undefined } | undefined {
    const { list, admin } = this;
    const { data, isStale, error } = list.content;
    const subject = JSON.stringify(request);
    const isOver = error || (data && !isStale) || subject !== (this.#subject ?? subject);
    // The epoch rises with another user or provider, which may be before the list is first opened.
    if (isOver || admin.gateway.epoch > 0 || admin.queries.hasWritten) this.#page = undefined;
    const page = this.#page;
    if (!page) return undefined;
    if (!this.#subject) this.#lendRelated(page);
    this.#subject = subject;
    // The address or the preferences may ask for another page, sort or filter than the server drew.
    return { placeholderData: () => (deepEqual(list.params, list.defaults) ? page : undefined) };
  }

  /** The HTML may be old, as in a page that was restored. So they only fill gaps, and are read again too. */
  #lendRelated({ meta }: ListResult): void {
    const { lookup } = this.admin.queries;
    for (const [resource, records] of Object.entries(
      (meta?.prefetched ?? {}) as Record<string, DataRecord[]>,
    )) {
      const unknown = records.filter(({ id }) => !lookup.peek(resource, id));
      lookup.seed(resource, unknown);
      lookup.invalidate(
        resource,
        unknown.map(({ id }) => id),
      );
    }
  }
}

features.provide('[first-page]', { FirstPage });
