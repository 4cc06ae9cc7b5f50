import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { skeletonModule, TARGET } from '../../../scripts/calendar-css.mjs';

it('has the CSS of the installed FullCalendar; if not, run scripts/calendar-css.mjs', () =>
  assert.equal(readFileSync(TARGET, 'utf8').replaceAll('\r\n', '\n'), skeletonModule()));
