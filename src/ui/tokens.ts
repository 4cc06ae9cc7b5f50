/**
 * Design tokens. Each is read where it is used, with its default beside it, so a page can set one on any
 * ancestor and an element outside an admin still looks right. `color-scheme` picks light or dark.
 */
import { unsafeCSS, type CSSResult } from 'lit';

const token = (name: string, fallback: string): CSSResult => unsafeCSS(`var(--strato-${name},${fallback})`);
const pair = (name: string, light: string, dark: string) => token(name, `light-dark(${light},${dark})`);
const tint = (name: string, base: CSSResult, percent: number) =>
  token(name, `color-mix(in srgb,${base.cssText} ${percent}%,${surface.cssText})`);

/** White on a dark colour and near black on a light one, so that any accent has legible buttons. */
const contrastOf = (base: CSSResult) => `oklch(from ${base.cssText} clamp(0.18,(0.6 - l)*1000,1) 0 0)`;

/** Cards, the header, the sidebar and controls. */
const surface = pair('surface', '#fff', '#17191d');
/** Text. */
const text = pair('text', '#1b1e24', '#e8eaee');
/** Links, primary buttons, focus rings and selection. */
const accent = pair('accent', '#3b55d9', '#93a5ff');
/** Errors and destructive actions. */
const danger = pair('danger', '#c0262d', '#ff9592');
/** Confirmations. */
const success = pair('success', '#17733f', '#5fd08d');
/** Warnings. */
const warning = pair('warning', '#8a5800', '#f0be5a');

export const color = {
  /** The page behind the cards. */
  canvas: pair('canvas', '#f7f8fa', '#0f1013'),
  surface,
  /** A row or a button under the pointer. */
  hover: tint('hover', text, 5),
  text,
  /** Labels and secondary text. */
  muted: pair('text-muted', '#5c6370', '#9fa5b2'),
  /** Hairlines. */
  border: pair('border', '#e3e5ea', '#2a2d34'),
  /** The outline of inputs. */
  controlBorder: pair('control-border', '#8b919d', '#6b7180'),
  accent,
  /** Selected rows and the current menu item. */
  accentSoft: tint('accent-soft', accent, 10),
  /** Text on the accent colour. */
  onAccent: token('on-accent', contrastOf(accent)),
  danger,
  /** Behind an error. */
  dangerSoft: tint('danger-soft', danger, 9),
  success,
  /** Behind a success badge. */
  successSoft: tint('success-soft', success, 10),
  warning,
  /** Behind a warning. */
  warningSoft: tint('warning-soft', warning, 11),
};

/** The shell's typeface. An embedded admin takes the page's. */
export const font = token('font', 'system-ui,-apple-system,"Segoe UI",Roboto,sans-serif');
/** The shell's text size. */
export const fontSize = token('font-size', '14px');
/** Corners of controls. Cards and dialogs are a little rounder. */
export const radius = token('radius', '6px');
/** The height of buttons and inputs. */
export const controlHeight = token('control-height', '32px');
/** Dialogs, menus and notifications. */
export const shadow = token('shadow', '0 8px 24px #0002,0 1px 3px #0002');
