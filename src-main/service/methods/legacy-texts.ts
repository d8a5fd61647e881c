export const legacyTextMethods = {};
