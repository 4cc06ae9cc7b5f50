import { sendMouse } from '@web/test-runner-commands';
import { all, until } from './page.js';

const pointIn = (element, down) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height * down)] as [number, number];
};

/** A real drag from one element to a place `down` the other, from 0 at its top to 1 at its bottom. */
export async function drag(from, to, down = 0.5, beforeRelease?) {
  const [x, y] = pointIn(from, 0.5);
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: [x + 8, y] });
  await until(() => all('.ghost').length === 1);
  await sendMouse({ type: 'move', position: pointIn(typeof to === 'function' ? to() : to, down) });
  await beforeRelease?.();
  await sendMouse({ type: 'up' });
}
