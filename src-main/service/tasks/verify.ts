export const verifyTasks = {};
