export const modelMethods = {};
