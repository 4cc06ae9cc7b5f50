import { features } from '../loading/features.js';
import { EffectController } from './effect-controller.js';
import type { Host } from './scope.js';

/** Redraws the host whenever a feature arrives or fails, for as long as `isWaiting()` holds. */
export class FeatureController {
  constructor(host: Host, isWaiting: () => boolean) {
    new EffectController(
      host,
      () => [],
      () => features.subscribe(() => isWaiting() && host.requestUpdate()),
    );
  }
}
