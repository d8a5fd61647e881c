/** The engineer's changes to the bars that the program laid in a floor's slabs. */
export const barEdits = {};
