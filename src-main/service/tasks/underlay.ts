export const underlayTasks = {};
