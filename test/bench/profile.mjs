// Says where the time of one sample went. Each function starts a recording, and gives one that ends it.

const SHOWN = 40;

const add = (counts, key, count) => counts.set(key, (counts.get(key) ?? 0) + count);

const ranked = (counts, write) =>
  [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, SHOWN)
    .map(([key, count]) => `${key} ${write(count)}`)
    .join(', ');

async function startSampling(cdp) {
  await cdp.send('Profiler.enable');
  await cdp.send('Profiler.setSamplingInterval', { interval: 200 });
  await cdp.send('Profiler.start');
  return async () => (await cdp.send('Profiler.stop')).profile.nodes;
}

/** Functions, ranked by their own samples, then with their callees'. */
export async function startProfile(cdp) {
  const stop = await startSampling(cdp);
  return async () => {
    const nodes = await stop();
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
async function startTrace(cdp) {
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
    return times;
  };
}

/** Whose script a function is. One without a file is the browser's, or the probe's if nothing of the page's called it. */
function ownerOf({ url }, caller) {
  // The loader does nothing but call `import()` and make `Intl` formatters.
  if (url.endsWith('/strato-loader.js')) return 'calls';
  if (url.endsWith('/app.js') || (!url && (!caller || caller === 'bench'))) return 'bench';
  return url ? 'kit' : 'calls';
}

/**
 * Shares of the kit's main thread: its own script, with Lit's and TanStack Query's; the browser's functions that it
 * calls; style, layout and paint; the browser's other work; and the provider with the probe.
 */
export async function startShares(cdp) {
  // Starting and stopping the sampler is slow, so both lie outside the trace.
  const stopSampling = await startSampling(cdp);
  const stopTrace = await startTrace(cdp);
  return async () => {
    const times = await stopTrace();
    const nodes = await stopSampling();
    const byId = new Map(nodes.map((node) => [node.id, node]));
    const hits = new Map();
    const visit = (id, caller) => {
      const { callFrame, hitCount, children = [] } = byId.get(id);
      if (/^\((program|idle|garbage collector)\)$/.test(callFrame.functionName)) return;
      const owner = ownerOf(callFrame, caller);
      add(hits, owner, hitCount);
      for (const child of children) visit(child, owner);
    };
    for (const id of nodes[0].children) visit(id);

    const sum = (counts, keys = [...counts.keys()]) =>
      keys.reduce((total, key) => total + (counts.get(key) ?? 0), 0);
    const share = (...kinds) => sum(times, kinds) / sum(times);
    const ofScript = (owner) => (share('script') * sum(hits, [owner])) / sum(hits);
    return {
      kit: ofScript('kit'),
      calls: ofScript('calls'),
      drawing: share('style', 'layout', 'paint'),
      other: share('other', 'compiling', 'collecting', 'parsing'),
      bench: ofScript('bench'),
    };
  };
}

/** The bytes of the heap that are V8's compiled code and what describes it. */
export async function codeInHeap(cdp) {
  const chunks = [];
  const collect = ({ chunk }) => chunks.push(Buffer.from(chunk));
  cdp.on('HeapProfiler.addHeapSnapshotChunk', collect);
  await cdp.send('HeapProfiler.takeHeapSnapshot');
  cdp.off('HeapProfiler.addHeapSnapshotChunk', collect);
  // The whole of react-admin's snapshot is longer than a string can be, and the nodes come first.
  const all = Buffer.concat(chunks);
  const { snapshot, nodes } = JSON.parse(`${all.subarray(0, all.indexOf('"edges":'))}"edges":[]}`);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const sizes = new Map();
  for (let at = 0; at < nodes.length; at += fields.length)
    add(sizes, types[0][nodes[at]], nodes[at + fields.indexOf('self_size')]);
  return sizes.get('code');
}
