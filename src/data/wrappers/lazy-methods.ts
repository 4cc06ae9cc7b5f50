type Methods = Record<string, (...args: unknown[]) => Promise<unknown>>;

/** Methods that load their object at the first call. After a failed load, the next call tries again. */
export function lazyMethods(names: readonly string[], load: () => Promise<object>): object {
  let loading: Promise<object> | undefined;
  const retryLater = (error: unknown) => {
    loading = undefined;
    throw error;
  };
  const method =
    (name: string) =>
    async (...args: unknown[]) =>
      ((await (loading ??= load().catch(retryLater))) as Methods)[name]!(...args);
  return Object.fromEntries(names.map((name) => [name, method(name)]));
}
