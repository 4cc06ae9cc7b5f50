// Does what docs/tutorial.md tells its reader to type, in a folder of its own. The sentence before a code block says what
// to do with it, so a block whose sentence gives no instruction fails the test.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { marked } from 'marked';
import { run, withPackedKit } from '../../scripts/hosts.mjs';
import { onExit } from '../support/site.js';

/** The numbered steps, each with its prose and its code blocks. */
export function readSteps(markdown: string) {
  const steps = [];
  let step, lead;
  for (const token of marked.lexer(markdown) as any[]) {
    if (token.type === 'heading') {
      step = /^\d+\. /.test(token.text) ? { title: token.text, prose: '', blocks: [] } : undefined;
      if (step) steps.push(step);
    } else if (token.type === 'paragraph' && step) step.prose += `${(lead = token.text)}\n`;
    else if (token.type === 'code') {
      assert.ok(step, `This block is in no step:\n${token.text}`);
      step.blocks.push({ lead, language: token.lang.split(' ')[0], code: token.text });
    }
  }
  return steps;
}

const literal = (text: string) => text.replace(/[.*+?^${}()|[\]\\/]/g, '\\$&');

/** Each instruction, the place in index.html that it names, and what is there afterwards. */
const EDITS: [RegExp, (name: string) => string, (found: string, code: string) => string][] = [
  [
    /replace the `(\w+)` resource with this:$/i,
    (name) => `<strato-resource name="${name}"[^]*?</strato-resource>`,
    (_, code) => code,
  ],
  [/replace the opening `<([\w-]+)>` tag with this:$/i, (tag) => `<${tag}\\s[^>]*>`, (_, code) => code],
  [
    /add this just below the `(\w+)` field:$/i,
    (source) => `<strato-field source="${source}"[^>]*></strato-field>`,
    (found, code) => `${found}\n${code}`,
  ],
  [/add this just below `([^`]+)`:$/i, literal, (found, code) => `${found}\n${code}`],
  [/add this just above `([^`]+)`:$/i, literal, (found, code) => `${code}\n${found}`],
];

const freePort = () =>
  new Promise<number>((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address() as any;
      server.close(() => resolve(port));
    });
  });

/** The reader's terminal has nothing of what `npm run` puts in the environment, nor this project's commands. */
function terminalEnvironment() {
  const own = Object.keys(process.env).filter((name) =>
    /^(npm_(config_local_prefix|package_|lifecycle_|command)|NODE_TEST|INIT_CWD)/.test(name),
  );
  return {
    ...Object.fromEntries(own.map((name) => [name, undefined])),
    PATH: process.env.PATH.replace(/[^:]*node_modules\/\.bin:/g, ''),
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  };
}

/** Starts in a folder that holds the packed package and nothing else. */
export async function startReader() {
  const root = mkdtempSync(join(tmpdir(), 'strato-tutorial-'));
  onExit(() => rmSync(root, { recursive: true, force: true }));
  withPackedKit((file) => copyFileSync(file, join(root, basename(file))));
  // The tutorial says to take another port if 3000 is in use.
  const port = await freePort();
  const onPort = (text: string) => text.replace(/\b3000\b/g, String(port));
  const env = terminalEnvironment();
  let folder = root;

  async function leaveRunning(command: string) {
    const child = spawn(command, {
      cwd: folder,
      shell: true,
      detached: true,
      env: { ...process.env, ...env },
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
    onExit(() => child.exitCode === null && process.kill(-child.pid));
    for (let tries = 0; tries < 300 && child.exitCode === null; tries++) {
      if (await fetch(`http://localhost:${port}/`).catch(() => false)) return;
      await pause(200);
    }
    assert.fail(`${command} does not answer:\n${output}`);
  }

  const read = (name: string) => readFileSync(join(folder, name), 'utf8');

  async function follow({ lead, language, code }) {
    if (language === 'sh') {
      if (lead.includes('leave it running')) return leaveRunning(onPort(code));
      for (const line of code.split('\n')) {
        if (line.startsWith('cd ')) folder = join(folder, line.slice(3));
        else run(line, folder, env);
      }
      return;
    }
    const created = /Create `([\w.-]+)`/.exec(lead)?.[1];
    if (created) return writeFileSync(join(folder, created), `${code}\n`);
    const [instruction, placeOf, change] =
      EDITS.find(([instruction]) => instruction.test(lead)) ?? assert.fail(`No instruction in: ${lead}`);
    const place = new RegExp(placeOf(instruction.exec(lead)[1]), 'g');
    assert.equal(read('index.html').match(place)?.length, 1, `This must name one place: ${lead}`);
    writeFileSync(
      join(folder, 'index.html'),
      read('index.html').replace(place, (found) => change(found, code)),
    );
  }

  return { follow, read, onPort };
}
