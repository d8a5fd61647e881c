export const legacyMethods = {};
