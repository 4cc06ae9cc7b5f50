// Says where the time of one sample went. Each function starts a recording, and gives one that ends it with a report.

const SHOWN = 40;

const add = (counts, key, count) => counts.set(key, (counts.get(key) ?? 0) + count);

const ranked = (counts, write) =>
  [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, SHOWN)
    .map(([key, count]) => `${key} ${write(count)}`)
    .join(', ');

/** Functions, ranked by their own samples, then with their callees'. */
export async function startProfile(cdp) {
  await cdp.send('Profiler.enable');
  await cdp.send('Profiler.setSamplingInterval', { interval: 200 });
  await cdp.send('Profiler.start');
  return async () => {
    const { nodes } = (await cdp.send('Profiler.stop')).profile;
    const byId = new Map(nodes.map((node) => [node.id, node]));
    const [own, total] = [new Map(), new Map()];
    const visit = ({ callFrame: { functionName, lineNumber }, hitCount, children = [] }, callers) => {
      const key = `${functionName}:${lineNumber + 1}`;
      if (functionName === '(idle)') return 0;
      const count = children.reduce((sum, id) => sum + visit(byId.get(id), [...callers, key]), hitCount);
      add(own, key, hitCount);
      if (!callers.includes(key)) add(total, key, count);
      return count;
    };
    const all = visit(nodes[0], []);
    const share = (count) => `${((100 * count) / all).toFixed(1)}%`;
    return `  own: ${ranked(own, share)}\n  total: ${ranked(total, share)}`;
  };
}

/** The kinds of work, by the names of Chromium's trace events. What matches none is counted as "other". */
const KINDS = {
  compiling: /^v8\.(compile|parse)|^V8\.(Compile|Parse)/,
  collecting: /GC/,
  script:
    /^(RunMicrotasks|FunctionCall|EvaluateScript|v8\.(evaluateModule|callFunction|run)|TimerFire|Fire\w+)/,
  style: /^(UpdateLayoutTree|ParseAuthorStyleSheet)/,
  layout: /^(Layout|HitTest)/,
  paint: /^(PrePaint|Paint|Layerize|Commit|UpdateLayer)/,
  parsing: /^ParseHTML/,
};

/** The main thread's CPU time by kind of work. An event's time leaves out that of the events inside it. */
export async function startTrace(cdp) {
  const events = [];
  const collect = ({ value }) => events.push(...value);
  cdp.on('Tracing.dataCollected', collect);
  const includedCategories = [
    'devtools.timeline',
    'disabled-by-default-devtools.timeline',
    'v8',
    'v8.execute',
  ];
  await cdp.send('Tracing.start', { traceConfig: { includedCategories } });
  return async () => {
    await Promise.all([
      new Promise((end) => cdp.once('Tracing.tracingComplete', end)),
      cdp.send('Tracing.end'),
    ]);
    cdp.off('Tracing.dataCollected', collect);
    const { pid, tid } = events.findLast(({ name }) => name === 'PrePaint');
    const spans = events
      .filter((event) => event.pid === pid && event.tid === tid && event.tdur)
      .sort((a, b) => a.ts - b.ts || b.dur - a.dur);
    const times = new Map();
    const open = [];
    for (const { name, ts, dur, tdur } of spans) {
      while (open.length && open.at(-1).end <= ts) open.pop();
      const outer = open.at(-1)?.kind;
      const kind = Object.keys(KINDS).find((one) => KINDS[one].test(name)) ?? outer ?? 'other';
      add(times, kind, tdur);
      if (outer) add(times, outer, -tdur);
      open.push({ kind, end: ts + dur });
    }
    return `  ${ranked(times, (time) => `${(time / 1000).toFixed(1)} ms`)}`;
  };
}
