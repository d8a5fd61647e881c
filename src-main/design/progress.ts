/** Told how much of a piece of work is done, from 0 to 1. */
export type Progress = (fraction: number) => void;
