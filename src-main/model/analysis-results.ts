/** What a method with a mesh leaves for the screen. */
export interface FloorAnalysis {
  equations: number;
  solver: 'native' | 'portable';
}
