/** The drawings that a project keeps besides those of its floors. */
export const projectDrawings = {};
