// One page in a fresh profile, and the clock of its main thread.
import { readFileSync } from 'node:fs';
import { codeInHeap, startProfile, startShares } from './profile.mjs';

const PROBE = readFileSync(new URL('probe.js', import.meta.url), 'utf8');

export class Tab {
  static async open(browser, origin, watch) {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 800 },
      locale: 'en-US',
      timezoneId: 'UTC',
    });
    context.setDefaultTimeout(120_000);
    await context.addInitScript(PROBE);
    const page = await context.newPage();
    // A page of the same origin comes first, so that the thread whose clock is read is the one that goes on.
    await page.goto(origin);
    const cdp = await context.newCDPSession(page);
    await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
    const tab = Object.assign(new Tab(), { page, cdp, origin, watch, errors: [], shares: {} });
    page.on('pageerror', (error) => tab.errors.push(error));
    return tab;
  }

  async close() {
    await this.page.context().close();
    if (this.errors.length) throw this.errors[0];
  }

  /** Calls a function in the page. Playwright's own `evaluate` would add its helpers to the time and the heap. */
  async run(callback, ...args) {
    const expression = `(${callback})(...${JSON.stringify(args)})`;
    const { result, exceptionDetails } = await this.cdp.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    return result.value;
  }

  load(path) {
    return this.page.goto(this.origin + path, { waitUntil: 'commit' });
  }

  /** The milliseconds of CPU time that the main thread spends during `action`. */
  async time(name, action) {
    const stop = await { profile: startProfile, shares: startShares }[this.watch]?.(this.cdp);
    const before = await this.#threadTime();
    await action();
    const spent = (await this.#threadTime()) - before;
    if (this.watch === 'shares') this.shares[name] = await stop();
    else if (stop) console.error(`\n${name}: ${spent.toFixed(1)} ms\n${await stop()}`);
    return spent;
  }

  /** Runs `action` as on a slow phone: a quarter of the processor's speed, 10 Mbit/s, and 40 ms for a round trip. */
  async throttled(action) {
    const throughput = 10e6 / 8;
    await this.cdp.send('Network.enable');
    await this.cdp.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 40,
      downloadThroughput: throughput,
      uploadThroughput: throughput,
    });
    await this.cdp.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    const result = await action();
    await this.cdp.send('Emulation.setCPUThrottlingRate', { rate: 1 });
    return result;
  }

  /** The bytes of JavaScript heap that survive a collection. */
  async heap() {
    await this.cdp.send('HeapProfiler.collectGarbage');
    return (await this.cdp.send('Runtime.getHeapUsage')).usedSize;
  }

  /** `heap`, and how much of it is not compiled code. */
  async heapParts() {
    const heap = await this.heap();
    return [heap, heap - (await codeInHeap(this.cdp))];
  }

  /** Rests the pointer on the element that `find` gives in the page. Resolves with a function that clicks it. */
  async aim(find) {
    const point = await this.run(`() => probe.aim((${find})())`);
    await this.page.mouse.move(point.x, point.y);
    await this.page.waitForTimeout(300);
    return async () => {
      await this.page.mouse.down();
      await this.page.mouse.up();
    };
  }

  async #threadTime() {
    const { metrics } = await this.cdp.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
  }
}
