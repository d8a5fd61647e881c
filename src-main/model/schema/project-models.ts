/** The frame and grillage models that a project keeps. */
export const projectModels = {};
