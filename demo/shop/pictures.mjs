// Drawn product pictures, so that the demo needs no image files.
const SHAPES = {
  Vase: 'M136 40h28v22c22 14 30 42 20 72-4 14-10 24-14 28h-40c-4-4-10-14-14-28-10-30-2-58 20-72z',
  Bowl: 'M88 98h124c0 30-16 50-38 57v7h-48v-7c-22-7-38-27-38-57z',
  Mug: 'M108 76h72v14h6a26 26 0 0 1 0 52h-6v6q0 14-14 14h-44q-14 0-14-14zm72 26v28h6a14 14 0 0 0 0-28z',
  Plate: 'M72 138h156l-26 18h-20v6h-64v-6h-20zm10-22h136l-20 16H102z',
  Lamp: 'M126 36h48l20 60h-40v54h18q6 0 6 12h-56q0-12 6-12h18V96h-40z',
  Candle: 'M150 44c14 18 12 32 0 32s-14-14 0-32zm-24 40h48v78h-48z',
  Cushion: 'M96 58q54 12 108 0-12 52 0 104-54-12-108 0 12-52 0-104z',
  Planter:
    'M110 100h80l-10 62h-60zm40-6c-24-6-32-26-30-46 18 6 28 20 30 36 4-20 16-32 36-36 0 24-12 42-36 46z',
};

export function picture(kind, color) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 200"><path d="M0 0h300v200H0z" fill="#f6f3ee"/><path d="M0 0h300v200H0z" fill="${color}" opacity=".12"/><path d="M0 162h300v38H0z" fill="${color}" opacity=".14"/><path d="${SHAPES[kind]}" fill="${color}" fill-rule="evenodd"/></svg>`;
  return `data:image/svg+xml;base64,${btoa(svg)}`;
}
