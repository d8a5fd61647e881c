export const underlayMethods = {};
