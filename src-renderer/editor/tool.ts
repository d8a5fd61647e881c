import type { Component } from 'vue';
import type { Region } from '@main/model/geometry/polygon';
import type { Point } from '@main/model/geometry/vector';
import type { Text } from '@main/model/text';
import type { Command } from '../commands/command';
import type { Field } from '../inspector/field';

// What a drawing tool is. Nothing in this folder knows what is being drawn.

export interface Pointer {
  /** After snapping, or as typed. */
  at: Point;
  /** How near, in the drawing, a thing must be to be picked. */
  reach: number;
  /** Shift or Ctrl is down. */
  adds?: boolean;
}

/** Something drawn over the drawing: a preview, a selection, a window. */
export interface Mark {
  look: 'preview' | 'guide' | 'hover' | 'selected' | 'window' | 'crossing';
  region?: Region;
  lines?: readonly (readonly Point[])[];
  /** Shown at one size whatever the zoom. */
  dots?: readonly Point[];
}

/** The state that follows. With none, the tool has done its work and starts again. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- an edit's own `void` may be returned
export type Next = Step | void;

/** One state of a tool. A transition that throws a `Refusal` leaves the tool where it was, showing the cause. */
export interface Step {
  prompt: Text;
  /** What typed lengths, `@` and ortho are measured from. */
  base?: Point;
  /** The point may only move from `base` in this direction, or against it. */
  rail?: Point;
  /** Ortho does not apply, as at the far corner of a rectangle. */
  slants?: boolean;
  /** It takes things, not points, so nothing snaps. */
  picks?: boolean;
  /** Snaps go to faces before axes. */
  prefersFaces?: boolean;
  preview?(pointer: Pointer): Mark[];
  point?(pointer: Pointer): Next;
  /** The state in which a drag from here goes on; its `point` is the drop. Without it, a drag is two clicks. */
  drag?(pointer: Pointer): Step | undefined;
  enter?(): Next;
  /** A lone typed number, where it is no length. */
  number?(value: number): Next;
  words?(typed: string): Next;
}

export interface ToolOption {
  field: Field;
  limits?: { min?: number; max?: number };
  when?(): boolean;
  changed?(): void;
  /** The gesture depends on it, so the tool starts again when it changes. */
  restarts?: boolean;
}

export interface Tool {
  label: Text;
  help?: Text;
  icon?: Component;
  shortcut?: string;
  /** `values` is reactive, and has one entry for each field. */
  options?: { values: Record<string, unknown>; fields: ToolOption[] };
  actions?: Command[];
  /** It leaves when its work is done. */
  once?: boolean;
  start(): Step;
  /** Goes to the next anchor or alignment. */
  cycle?(): void;
  /** Turns what it places by a quarter. */
  turn?(): void;
}
