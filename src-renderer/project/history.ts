/** Whole states. They are immutable and share all that an edit left alone, so keeping them costs little. */
export interface History<State> {
  past: readonly State[];
  present: State;
  future: readonly State[];
}

export const startHistory = <State>(present: State): History<State> => ({ past: [], present, future: [] });

export function recorded<State>(history: History<State>, next: State): History<State> {
  return next === history.present
    ? history
    : { past: [...history.past, history.present], present: next, future: [] };
}

export function undone<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  return past.length === 0
    ? history
    : { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function redone<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  return future.length === 0
    ? history
    : { past: [...past, present], present: future[0], future: future.slice(1) };
}
