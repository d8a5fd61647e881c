import { computed, shallowRef, type ComputedRef } from 'vue';
import { diagnosticsOf, Refusal } from '@main/model/diagnostic';
import { rounded } from '@main/model/editing/items';
import type { Point } from '@main/model/geometry/vector';
import { text, type Text } from '@main/model/text';
import { parseDecimal } from '@main/model/units';
import { aids } from './aids';
import type { Targets } from './snap-targets';
import { snapped, type Snap } from './snapping';
import type { Mark, Next, Pointer, Step, Tool } from './tool';
import { typedPoint } from './typed-input';

/** The cursor as the window gives it. */
export interface Cursor {
  at: Point;
  /** The size of a pixel in the drawing. */
  pixel: number;
  shift?: boolean;
  control?: boolean;
}

const [PICK_PIXELS, SNAP_PIXELS] = [4, 10];
const NOT_A_NUMBER = text('Type a number, such as 12.5.', 'Digite um número, como 12,5.');

/** The editor on screen, which the commands of every editor act on. */
export const activeSession = shallowRef<Session>();

/** Runs one tool at a time, and turns the cursor and what is typed into its transitions. */
export class Session {
  readonly tool;
  readonly step;
  readonly cursor = shallowRef<Cursor>();
  readonly typed = shallowRef('');
  /** Why the last entry was refused. */
  readonly problem = shallowRef<Text>();
  readonly snap: ComputedRef<Snap | undefined>;
  readonly marks: ComputedRef<Mark[]>;
  private readonly idle: Tool;
  private readonly targets: () => readonly Targets[];
  private previous?: Tool;
  /** The states since the last edit, which Backspace goes back through. */
  private trail: Step[] = [];
  private isActing = false;
  private isDragging = false;

  /** `idle` is the tool that Esc returns to. */
  constructor(idle: Tool, targets: () => readonly Targets[]) {
    [this.idle, this.targets] = [idle, targets];
    this.tool = shallowRef(idle);
    this.step = shallowRef(idle.start());
    this.snap = computed(() => this.cursor.value && this.aim(this.cursor.value));
    this.marks = computed(() => this.preview());
  }

  get isIdle(): boolean {
    return this.tool.value === this.idle;
  }

  private snapOf({ at, pixel, shift }: Cursor): Snap {
    if (this.step.value.picks) return { at };
    const ortho = aids.ortho !== Boolean(shift);
    return snapped(at, SNAP_PIXELS * pixel, this.targets(), this.step.value, { ...aids, ortho });
  }

  /** What is being typed shows at once where it would land. */
  private aim(cursor: Cursor): Snap {
    const snap = this.snapOf(cursor);
    const { base, number, words } = this.step.value;
    const entry =
      this.typed.value && !number && !words ? typedPoint(this.typed.value, base, snap.at) : undefined;
    return entry && 'at' in entry ? entry : snap;
  }

  private pointer(at: Point): Pointer {
    const { pixel = 0.01, shift, control } = this.cursor.value ?? {};
    return { at: rounded(at), reach: PICK_PIXELS * pixel, adds: Boolean(shift) || control };
  }

  private preview(): Mark[] {
    try {
      return (this.snap.value && this.step.value.preview?.(this.pointer(this.snap.value.at))) ?? [];
    } catch (thrown) {
      // The click will say why.
      if (thrown instanceof Refusal) return [];
      throw thrown;
    }
  }

  private goTo(step: Step): void {
    [this.step.value, this.typed.value, this.problem.value] = [step, '', undefined];
  }

  private act(transition: () => Next): void {
    const tool = this.tool.value;
    this.trail.push(this.step.value);
    this.isActing = true;
    try {
      const next = transition();
      if (this.tool.value !== tool) return;
      if (next) this.goTo(next);
      else this.use(tool.once ? this.idle : tool);
    } catch (thrown) {
      this.trail.pop();
      if (!(thrown instanceof Refusal)) throw thrown;
      this.problem.value = diagnosticsOf(thrown)[0].message;
    } finally {
      this.isActing = false;
    }
  }

  use(tool: Tool): void {
    if (tool !== this.idle) this.previous = tool;
    [this.tool.value, this.trail, this.isDragging] = [tool, [], false];
    this.goTo(tool.start());
  }

  /** Call it whenever the document changes: a gesture cannot go on from what an undo has taken away. */
  documentChanged(): void {
    if (this.isActing) this.trail = [];
    else this.use(this.tool.value);
  }

  /** True if there was a tool or a gesture to leave. */
  escape(): boolean {
    const wasBusy = !this.isIdle || this.trail.length > 0 || this.typed.value !== '';
    this.use(this.idle);
    return wasBusy;
  }

  back(): void {
    const step = this.trail.pop();
    if (step) this.goTo(step);
  }

  click(cursor: Cursor): void {
    this.cursor.value = cursor;
    this.act(() =>
      this.step.value.point ? this.step.value.point(this.pointer(this.snapOf(cursor).at)) : this.step.value,
    );
  }

  drag(from: Cursor): void {
    const [step, now] = [this.step.value, this.cursor.value];
    this.cursor.value = from;
    if (step.drag) this.act(() => step.drag?.(this.pointer(this.snapOf(from).at)) ?? step);
    else this.click(from);
    // A hurried click slips a little. Only a drag that began a shape or a window also ends it.
    this.isDragging = this.step.value !== step && this.trail.length === 1;
    this.cursor.value = now;
  }

  drop(cursor: Cursor, from: Cursor): void {
    const travel = Math.hypot(cursor.at[0] - from.at[0], cursor.at[1] - from.at[1]) / cursor.pixel;
    const endsIt = this.isDragging && (this.trail[0]?.drag !== undefined || travel > 2 * SNAP_PIXELS);
    this.isDragging = false;
    if (endsIt) this.click(cursor);
  }

  /** Enter takes what is typed. With nothing typed it ends a chain, leaves a fresh tool, or repeats the last one. */
  enter(): void {
    const [step, typed] = [this.step.value, this.typed.value.trim()];
    this.isDragging = false;
    if (typed) return this.submit(step, typed);
    if (step.enter) return this.act(() => step.enter?.());
    if (this.trail.length > 0) return this.use(this.tool.value);
    this.use(this.isIdle ? (this.previous ?? this.idle) : this.idle);
  }

  private submit(step: Step, typed: string): void {
    if (step.words) return this.act(() => step.words?.(typed));
    const value = parseDecimal(typed);
    if (step.number && value !== undefined) return this.act(() => step.number?.(value));
    const towards = this.cursor.value && this.snapOf(this.cursor.value).at;
    const entry = step.point ? typedPoint(typed, step.base, towards) : { problem: NOT_A_NUMBER };
    if ('problem' in entry) this.problem.value = entry.problem;
    else this.act(() => step.point?.(this.pointer(entry.at)));
  }
}
