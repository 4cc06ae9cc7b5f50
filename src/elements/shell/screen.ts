/** What the admin shows for the current address, and where it must go instead. */
import type { AdminState } from '../../state/admin-state.js';
import { AUTH_PATHS } from '../../state/routing/routes.js';

export type Screen = 'content' | 'waiting' | 'login' | 'denied' | 'auth-error' | 'not-found';

export interface Verdict {
  screen: Screen;
  redirect?: string;
  /** The visitor has to sign in first. */
  needsLogin?: boolean;
}

/** The first list or page that the user may open. `undefined` while that is not known, `false` if there is none. */
function home(admin: AdminState): string | false | undefined {
  for (const address of admin.destinations()) {
    const route = admin.route(address);
    const allowed = route ? admin.mayOpen(route) : false;
    if (allowed !== false) return allowed && address;
  }
  return false;
}

/** `isSettled` says that no more resources or pages are expected. */
export function chooseScreen(admin: AdminState, isSettled: boolean): Verdict {
  const { auth, settings, resources, pages } = admin;
  const { path } = admin.router.location;
  const route = admin.route();
  if (route?.isPublic) return { screen: 'content' };
  if (auth.status === 'checking' && !settings.isPublic) return { screen: 'waiting' };
  if (!route && path === AUTH_PATHS.denied) return { screen: 'denied' };
  if (!route && path === AUTH_PATHS.error) return { screen: 'auth-error' };
  if (!route && path === AUTH_PATHS.login && auth.provider) {
    return auth.status === 'signed-in' ? { screen: 'waiting', redirect: '/' } : { screen: 'login' };
  }
  if (!auth.admitted && !settings.isPublic) return { screen: 'login', needsLogin: !settings.embedded };

  if (route) {
    // An embedded view says so in its own place.
    if (admin.mayOpen(route) !== false || settings.embedded) return { screen: 'content' };
    const hasFailed = auth.failedToCheck(route.access!);
    return { screen: 'waiting', redirect: hasFailed ? AUTH_PATHS.error : AUTH_PATHS.denied };
  }
  if (!isSettled || !(resources.all.length || pages.all.length)) return { screen: 'content' };
  if (path !== '/') return { screen: settings.embedded ? 'content' : 'not-found' };
  const address = home(admin);
  const isLockedOut =
    address === false && auth.admitted && admin.destinations().length > 0 && !settings.embedded;
  return isLockedOut ? { screen: 'denied' } : { screen: 'content', redirect: address || undefined };
}
