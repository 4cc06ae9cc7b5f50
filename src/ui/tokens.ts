/**
 * Design tokens. Each is read where it is used, with its default beside it, so a page can set one on any
 * ancestor and an element outside an admin still looks right. `color-scheme` picks light or dark.
 */
import { unsafeCSS, type CSSResult } from 'lit';

const token = (name: string, fallback: string): CSSResult => unsafeCSS(`var(--strato-${name},${fallback})`);
const pair = (name: string, light: string, dark: string) => token(name, `light-dark(${light},${dark})`);
const tint = (name: string, base: CSSResult, percent: number) =>
  token(name, `color-mix(in srgb,${base.cssText} ${percent}%,${surface.cssText})`);

const surface = pair('surface', '#fff', '#17191d');
const text = pair('text', '#1b1e24', '#e8eaee');
const accent = pair('accent', '#3b55d9', '#93a5ff');
const danger = pair('danger', '#c0262d', '#ff9592');
const success = pair('success', '#17733f', '#5fd08d');
const warning = pair('warning', '#8a5800', '#f0be5a');

export const color = {
  canvas: pair('canvas', '#f7f8fa', '#0f1013'),
  surface,
  hover: tint('hover', text, 5),
  text,
  muted: pair('text-muted', '#5c6370', '#9fa5b2'),
  border: pair('border', '#e3e5ea', '#2a2d34'),
  controlBorder: pair('control-border', '#8b919d', '#6b7180'),
  accent,
  accentSoft: tint('accent-soft', accent, 10),
  onAccent: pair('on-accent', '#fff', '#10142b'),
  danger,
  dangerSoft: tint('danger-soft', danger, 9),
  success,
  successSoft: tint('success-soft', success, 10),
  warning,
  warningSoft: tint('warning-soft', warning, 11),
};

export const font = token('font', 'system-ui,-apple-system,"Segoe UI",Roboto,sans-serif');
export const fontSize = token('font-size', '14px');
export const radius = token('radius', '6px');
export const controlHeight = token('control-height', '32px');
export const shadow = token('shadow', '0 8px 24px #0002,0 1px 3px #0002');
