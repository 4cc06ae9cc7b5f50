/** As many requests as a browser makes to one host at once. */
const WIDTH = 6;

/** `task` for each item, a few at a time. The results are in the items' order. */
export async function inParallel<Item, Outcome>(
  items: readonly Item[],
  task: (item: Item) => Promise<Outcome>,
): Promise<Outcome[]> {
  const results: Outcome[] = [];
  const queue = items.entries();
  const work = async () => {
    for (const [index, item] of queue) results[index] = await task(item);
  };
  await Promise.all(Array.from({ length: WIDTH }, work));
  return results;
}
