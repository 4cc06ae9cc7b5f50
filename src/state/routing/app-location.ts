import { shallowEqual } from '../../data/values/paths.js';
import type { Values } from '../../data/contract/types.js';
import { Observable } from '../observable.js';
import type { Services } from '../services.js';

type LocationContext = Pick<Services, 'router' | 'resources' | 'route' | 'pageLabel'>;

/** Where the user is, as the breadcrumb and the tab's title tell it. It need not resemble the address. */
export interface Place {
  /** A dotted name, such as `posts.edit`. Empty for the dashboard. */
  name?: string;
  title?: string;
  record?: Values;
  /** The parameters of the address, with `id` for a record's view. */
  params?: Values;
  /** The id of the record that a nested resource is seen under. */
  parentId?: string;
}

/** The place that the address implies, refined by what the elements on the page state. */
export class AppLocation extends Observable {
  readonly #stated = new Map<object, Place & { path: string }>();

  constructor(private readonly admin: LocationContext) {
    super();
  }

  get current(): Place {
    // The view that is being left has not withdrawn its statement yet.
    const here = [...this.#stated.values()].filter(({ path }) => path === this.admin.router.location.path);
    return Object.assign(this.#implied, ...here) as Place;
  }

  state(owner: object, stated: Place | undefined): void {
    const place = stated && { ...stated, path: this.admin.router.location.path };
    if (shallowEqual(this.#stated.get(owner), place)) return;
    if (place) this.#stated.set(owner, place);
    else this.#stated.delete(owner);
    this.changed();
  }

  get #implied(): Place {
    const { admin } = this;
    const route = admin.route();
    if (!route) return {};
    if (route.kind === 'resource') {
      const { resource, view, id, parentId } = route;
      return {
        name: `${resource}.${view}`,
        title: admin.resources.label(resource),
        params: { id },
        ...(parentId && { parentId }),
      };
    }
    const { page, params } = route;
    const fixedParts = page.path.split('/').filter((part) => /^[^:*]/.test(part));
    return { name: page.location ?? fixedParts.join('.'), title: admin.pageLabel(page, params), params };
  }
}
