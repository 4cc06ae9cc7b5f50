// Prints where the time of one sample went.

const SHOWN = 30;

/** `spent` gives a Chromium metric's milliseconds. Functions are ranked by their own samples, then with their callees'. */
export function printProfile(name, spent, { nodes }) {
  const parts = ['ThreadTime', 'ScriptDuration', 'RecalcStyleDuration', 'LayoutDuration'];
  console.error(`\n${name}: ${parts.map((part) => `${part} ${spent(part).toFixed(1)} ms`).join(', ')}`);
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const own = new Map();
  const total = new Map();
  const add = (counts, key, count) => counts.set(key, (counts.get(key) ?? 0) + count);
  const visit = ({ callFrame: { functionName, lineNumber }, hitCount, children = [] }, callers) => {
    const key = `${functionName}:${lineNumber + 1}`;
    if (functionName === '(idle)') return 0;
    const count = children.reduce((sum, id) => sum + visit(byId.get(id), [...callers, key]), hitCount);
    add(own, key, hitCount);
    if (!callers.includes(key)) add(total, key, count);
    return count;
  };
  const all = visit(nodes[0], []);
  for (const [title, counts] of Object.entries({ own, total })) {
    const ranked = [...counts].sort((a, b) => b[1] - a[1]).slice(0, SHOWN);
    console.error(
      `  ${title}: ${ranked.map(([key, count]) => `${key} ${((100 * count) / all).toFixed(1)}%`).join(', ')}`,
    );
  }
}
