/**
 * Icons are imported one file each, so that no bundler or dev server has to read the whole set. Lucide renames
 * these files between releases, which is why package.json pins its version.
 */
declare module 'lucide/dist/esm/icons/*' {
  const node: import('./icon.js').IconNode;
  export default node;
}
