export const simplified = {};
