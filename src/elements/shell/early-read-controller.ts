import { EffectController } from '../../controllers/effect-controller.js';
import { ScopeController, type Host } from '../../controllers/scope.js';
import { kebabCase } from '../base/attributes.js';

/** These change what a view reads, or whether it does. */
const OPTIONS = ['queryOptions', 'resource', 'recordId', 'showWhen', 'access'];

/** One of our record views, which will read just what the address names. It may not be defined yet. */
const isPlain = (view: Element): boolean =>
  view.matches('strato-edit, strato-show') &&
  !OPTIONS.some((name) => view[name as never] != null || view.hasAttribute(kebabCase(name)));

/** Reads the record that the address names while its view's code loads, so that the two waits overlap. */
export class EarlyReadController {
  /** `waiting()` gives that view until its code has come. */
  constructor(host: Host, waiting: () => Element | undefined) {
    const scope = ScopeController.of(host);
    const wanted = () => {
      const [view, { admin }] = [waiting(), scope.value];
      const route = view && isPlain(view) ? admin?.route() : undefined;
      return route?.kind === 'resource' && admin!.mayOpen(route) ? [route.resource, route.id] : [undefined];
    };
    new EffectController(host, wanted, () => {
      const [resource, id] = wanted();
      if (id === undefined) return undefined;
      const { queries } = scope.value.admin!;
      let drop: (() => void) | undefined;
      // A task later the admin has taken up the resource's key and path.
      const timer = setTimeout(() => (drop = queries.startEarly(queries.recordRequest(resource!, id))));
      // A view that has just come needs the rest of this task to take the request over.
      return () => [clearTimeout(timer), drop && setTimeout(drop)];
    });
  }
}
