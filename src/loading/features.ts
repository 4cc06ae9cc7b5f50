/**
 * The registry of code that loads on demand. Lower layers ask it for a name; only the table in
 * `entries/features.ts` knows which module brings that name.
 */

/** Each feature's module, by name. The table fills this in. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface FeatureModules {}

export type ModuleOf<Name extends string> = Name extends keyof FeatureModules
  ? FeatureModules[Name]
  : unknown;

export type FeatureTable = Readonly<Record<string, () => Promise<unknown>>>;

interface Attempt {
  result: Promise<unknown>;
  module?: unknown;
  hasFailed?: boolean;
}

/** Milliseconds of spare time that show a page to be at rest, and not merely between two frames of its start. */
const REST = 150;

export function whenIdle(task: () => void, needed = REST): void {
  // Safari cannot tell how much time is spare, so there each frame counts as half.
  const next = (spare: number) => (needed > 0 ? whenIdle(task, needed - spare) : task());
  if (typeof requestIdleCallback === 'function')
    requestIdleCallback((period) => next(period.timeRemaining()));
  else requestAnimationFrame(() => next(8));
}

export const savesData = (): boolean =>
  (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true;

class Features {
  /** While one of these holds, nothing is fetched ahead of need: the network has better things to do. */
  readonly holds = new Set<() => boolean>();
  #table: FeatureTable = {};
  #reach: Readonly<Record<string, readonly string[]>> = {};
  readonly #attempts = new Map<string, Attempt>();
  readonly #expected = new Set<string>();
  readonly #prefetched = new Set<string>();
  readonly #listeners = new Set<(name: string) => void>();
  #underWay = 0;
  #isScheduled = false;

  /** `reach` lists, for a feature, what its user can ask for next. */
  use(table: FeatureTable, reach: Readonly<Record<string, readonly string[]>>): void {
    this.#table = table;
    this.#reach = reach;
    globalThis.addEventListener?.('online', () => {
      for (const [name, { hasFailed }] of this.#attempts) if (hasFailed) this.request(name);
      this.#prefetched.clear();
      this.prefetch();
    });
  }

  has(name: string): boolean {
    return Object.hasOwn(this.#table, name);
  }

  get names(): string[] {
    return Object.keys(this.#table);
  }

  /** The values that the table knows for an attribute: `json-server` for `[api-format=json-server]`. */
  valuesOf(attribute: string): string[] {
    const start = `[${attribute}=`;
    return this.names.flatMap((name) => (name.startsWith(start) ? name.slice(start.length, -1) : []));
  }

  /** Hears the name of each feature that has arrived or failed, or is being tried again. */
  subscribe(listener: (name: string) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** The feature's module. One that failed earlier is tried again. */
  load<Name extends string>(name: Name): Promise<ModuleOf<Name>> {
    const known = this.#attempts.get(name);
    return (known && !known.hasFailed ? known : this.#start(name)).result as Promise<ModuleOf<Name>>;
  }

  /** For a module that says itself that it is here, as it must where there is no table. */
  provide<Name extends string>(name: Name, module: ModuleOf<Name>): void {
    if (!this.isLoaded(name)) this.#attempts.set(name, { result: Promise.resolve(module), module });
  }

  /** `load`, for a caller that learns the outcome by subscribing. */
  request(name: string): void {
    this.load(name).catch(() => {});
  }

  /** For code that draws: the module if it is here. The first call starts the load, and none repeats a failed one. */
  want<Name extends string>(name: Name): ModuleOf<Name> | undefined {
    if (!this.#attempts.has(name)) this.request(name);
    return this.#attempts.get(name)!.module as ModuleOf<Name> | undefined;
  }

  isLoaded(name: string): boolean {
    return this.#attempts.get(name)?.module !== undefined;
  }

  /** The load, if it has started and not ended. */
  underWay(name: string): Promise<unknown> | undefined {
    return this.isLoaded(name) || this.hasFailed(name) ? undefined : this.#attempts.get(name)?.result;
  }

  hasFailed(name: string): boolean {
    return this.#attempts.get(name)?.hasFailed === true;
  }

  /** The user can get to these from what the page shows, so they are fetched once the browser is idle. */
  expect(names: Iterable<string>): void {
    for (const name of names) {
      if (this.#expected.has(name) || !this.has(name)) continue;
      this.#expected.add(name);
      this.expectAfter(name);
      this.prefetch();
    }
  }

  /** Expects what the user of this feature can ask for next. */
  expectAfter(name: string): void {
    if (Object.hasOwn(this.#reach, name)) this.expect(this.#reach[name]!);
  }

  /** Fetches what is expected, when the browser is idle. Whoever has a hold calls this on letting go. */
  prefetch(): void {
    if (this.#isScheduled || typeof document === 'undefined' || !this.#unfetched.length) return;
    this.#isScheduled = true;
    whenIdle(() => {
      this.#isScheduled = false;
      if (this.#underWay || savesData() || [...this.holds].some((holds) => holds())) return;
      for (const name of this.#unfetched) {
        this.#prefetched.add(name);
        // Nobody waits for it, so a failure is not news. It is tried again when it is needed.
        this.#table[name]!().then(
          () => this.request(name),
          () => {},
        );
      }
    });
  }

  get #unfetched(): string[] {
    return [...this.#expected].filter((name) => !this.#attempts.has(name) && !this.#prefetched.has(name));
  }

  #start(name: string): Attempt {
    const isRetry = this.hasFailed(name);
    const bring = async () => {
      if (!this.has(name)) throw new Error(`Strato Admin has no feature "${name}".`);
      return this.#table[name]!();
    };
    const settle = (outcome: Partial<Attempt>) => {
      Object.assign(attempt, outcome);
      this.#underWay--;
      this.#tell(name);
      this.prefetch();
    };
    // A dropped connection is often gone by the second try.
    const attempt: Attempt = { result: bring().catch(bring) };
    attempt.result.then(
      (module) => settle({ module }),
      (error: unknown) => {
        console.error(`Strato Admin could not load the code for ${name}.`, error);
        settle({ hasFailed: true });
      },
    );
    this.#underWay++;
    this.#attempts.set(name, attempt);
    if (isRetry) this.#tell(name);
    return attempt;
  }

  #tell(name: string): void {
    for (const listener of [...this.#listeners]) listener(name);
  }
}

/** Shared by the page, like the modules that it loads. */
export const features = new Features();
