export const nonlinear = {};
