/** Wrappers that renew a token before it is used, under react-admin's names. */
import type { DataProvider } from '../contract/types.js';

function refreshingBefore<Provider extends object>(
  provider: Provider,
  refresh: () => Promise<unknown>,
  isCall: (name: string) => boolean,
): Provider {
  return new Proxy(provider, {
    get(target, name) {
      const value: unknown = Reflect.get(target, name);
      if (typeof value !== 'function') return value;
      if (typeof name === 'symbol' || !isCall(name)) return value.bind(target);
      return async (...args: unknown[]) => {
        await refresh();
        return Reflect.apply(value, target, args);
      };
    },
  });
}

/** Awaits `refreshAuth` before each call, custom ones too. */
export const addRefreshAuthToDataProvider = <Provider extends DataProvider>(
  provider: Provider,
  refreshAuth: () => Promise<unknown>,
): Provider =>
  refreshingBefore(provider, refreshAuth, (name) => name !== 'guardsUpdate' && !(name in Object.prototype));

/** Awaits `refreshAuth` before `checkAuth`, `getIdentity` and `getPermissions`. */
export const addRefreshAuthToAuthProvider = <Provider extends object>(
  provider: Provider,
  refreshAuth: () => Promise<unknown>,
): Provider =>
  refreshingBefore(provider, refreshAuth, (name) => /^(checkAuth|getIdentity|getPermissions)$/.test(name));
