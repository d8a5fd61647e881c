import type { Paper } from '../../model/schema/sheet-setup';
import type { FloorOnSheet } from '../sheets/floor-notes';
import type { SheetContent } from '../sheets/sheet';

export const punchingSheets: (content: FloorOnSheet, paper: Paper) => SheetContent[] = () => [];
