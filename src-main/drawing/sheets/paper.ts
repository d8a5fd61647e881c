import type { Box, Point } from '../../model/geometry/vector';
import type { Paper } from '../../model/schema/sheet-setup';
import { SIDE_WIDTH } from './panels';

/** mm. A4 stands upright; the others lie flat. */
export const PAPER_SIZES: Record<Paper, Point> = {
  A0: [1189, 841],
  A1: [841, 594],
  A2: [594, 420],
  A3: [420, 297],
  A4: [210, 297],
};

export const USUAL_SCALE = 50;
export const SCALES = [20, 25, 50, 75, 100, 125, 150, 200, 250, 500, 1000];
export const TITLE_BLOCK_HEIGHT = 52;
const BINDING_MARGIN = 25;

export interface PaperAreas {
  frame: Box;
  titleBlock: Box;
  /** Beside the title block, or above it on A4. */
  main: Box;
  /** Above the title block; A4 has none. */
  side?: Box;
}

export function paperAreas(paper: Paper): PaperAreas {
  const [width, height] = PAPER_SIZES[paper];
  const margin = paper === 'A0' || paper === 'A1' ? 10 : 7;
  const frame: Box = { min: [BINDING_MARGIN, margin], max: [width - margin, height - margin] };
  const [left, top] = [frame.max[0] - SIDE_WIDTH, margin + TITLE_BLOCK_HEIGHT];
  const titleBlock: Box = { min: [left, margin], max: [frame.max[0], top] };
  const above: Box = { min: [left, top], max: frame.max };
  if (paper === 'A4') return { frame, titleBlock, main: above };
  return { frame, titleBlock, main: { min: frame.min, max: [left, frame.max[1]] }, side: above };
}
