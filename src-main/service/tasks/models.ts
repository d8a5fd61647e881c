export const modelTasks = {};
