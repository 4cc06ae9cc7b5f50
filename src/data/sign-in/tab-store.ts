/** Values that last as long as the tab. Where storage is blocked, they last as long as the page. */

const inMemory = new Map<string, unknown>();

/** The stored format's version is in the key. */
export function tabStore<Value>(name: string) {
  const key = `strato:1:${name}`;
  return {
    get(): Value | undefined {
      try {
        return (inMemory.get(key) ?? JSON.parse(sessionStorage.getItem(key)!) ?? undefined) as
          Value | undefined;
      } catch {
        return undefined;
      }
    },
    set(value: Value | undefined): void {
      inMemory.delete(key);
      try {
        if (value === undefined) sessionStorage.removeItem(key);
        else sessionStorage.setItem(key, JSON.stringify(value));
      } catch {
        inMemory.set(key, value);
      }
    },
  };
}
