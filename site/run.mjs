// Serves or builds the manual's site, with the kit that is in dist/cdn/.
//   node site/run.mjs <dev|build> [VitePress's options, such as --base /manual/]
import { runNode } from '../scripts/run.mjs';
import { buildFrame } from './samples/build.mjs';

const [command, ...options] = process.argv.slice(2);
runNode('scripts/install.mjs', 'site');
buildFrame('site/public/samples');
runNode('site/node_modules/vitepress/bin/vitepress.js', command, 'site', ...options);
