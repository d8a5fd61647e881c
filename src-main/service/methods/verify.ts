export const verifyMethods = {};
