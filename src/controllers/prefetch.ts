/** `prefetch` on the admin: reads what the user is likely to open next. A view still reads again when it opens. */
import type { ListResult } from '../data/contract/types.js';
import { savesData, whenIdle } from '../loading/features.js';
import { askForReferences } from '../state/list/ask-for-references.js';
import type { QueryRequest, ShownList } from '../state/queries/queries.js';
import type { Services } from '../state/services.js';

type Admin = Pick<Services, 'host' | 'gateway' | 'queries' | 'route'>;

/** Milliseconds for which a reply is not asked for again. */
const FRESH_FOR = 30_000;
/** Milliseconds on a link that show the user to be more than passing over it. */
const DWELL = 65;
/** Milliseconds of spare time before a next page is read. */
const REST = 20;

/** Resolves with the reply if it had to be fetched, and came. */
async function readAhead({ queries }: Admin, request: QueryRequest): Promise<unknown> {
  const options = {
    ...queries.describe({ ...request, isQuiet: true } as QueryRequest<never>),
    staleTime: FRESH_FOR,
    retry: false,
  };
  const find = () => queries.client.getQueryCache().find({ queryKey: options.queryKey });
  const known = find();
  const isNeeded = !known?.isActive() && known?.state.fetchStatus !== 'fetching' && !known?.state.error;
  if (savesData() || queries.isSuspended || !isNeeded || known?.isStaleByTime(FRESH_FOR) === false)
    return undefined;
  return queries.client.fetchQuery(options).catch(() => {
    // A view that opened meanwhile has shared the failure, and must meet it in the ordinary way.
    for (const observer of find()?.observers ?? []) void observer.refetch();
  });
}

async function readNextPage(admin: Admin, list: ShownList, request: QueryRequest | undefined): Promise<void> {
  if (!request || !list.hasNextPage || list.content.error) return;
  const reply = (await readAhead(admin, request)) as ListResult | undefined;
  askForReferences(admin.queries.lookup, list.columns.visible(), reply?.data ?? []);
}

/** The admin's link that the event is on, or the one that opens its row or card. */
function addressOf(event: Event): string | undefined {
  const path = event.composedPath().filter((node) => node instanceof HTMLElement);
  const near = path.find((node) => node.matches('a, [part=row], li[part], [part=item]'));
  const link = near?.localName === 'a' ? near : near?.querySelector<HTMLElement>('a.row-link');
  const owner = path.find(({ localName }) => localName === 'strato-admin');
  return owner === event.currentTarget ? link?.dataset.route : undefined;
}

function readRecord(admin: Admin, address: string): void {
  const route = admin.route(address);
  if (route?.kind !== 'resource' || route.id === undefined) return;
  void readAhead(admin, admin.queries.recordRequest(route.resource, route.id));
}

/** Goes on until `signal` aborts. */
export function prefetch(admin: Admin, signal: AbortSignal): void {
  if (signal.aborted) return;
  const { host, gateway, queries } = admin;
  let pointed: string | undefined;
  let timer: ReturnType<typeof setTimeout>;
  let isScheduled = false;
  const point = (event: Event) => {
    const address = event.type === 'pointerleave' ? undefined : addressOf(event);
    if (address === pointed) return;
    clearTimeout(timer);
    pointed = address;
    if (address) timer = setTimeout(() => signal.aborted || readRecord(admin, address), DWELL);
  };
  // `pointerover` and `focusin` do not leave a shadow root when the move is within it.
  for (const type of ['pointermove', 'pointerdown', 'pointerleave', 'focusin', 'keyup'])
    host.addEventListener(type, point, { signal, passive: true });

  const schedule = () => {
    if (isScheduled || gateway.activity) return;
    isScheduled = true;
    whenIdle(() => {
      isScheduled = false;
      if (signal.aborted || gateway.activity) return;
      for (const [list, requestFor] of queries.lists)
        void readNextPage(admin, list, requestFor(list.pageCount));
    }, REST);
  };
  // With a `staleTime`, a list can turn to a page without any call.
  const stops = [
    gateway.subscribe(schedule),
    queries.client.getQueryCache().subscribe(({ type }) => type === 'observerAdded' && schedule()),
  ];
  signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
  schedule();
}
