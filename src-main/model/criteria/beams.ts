export const beams = {};
