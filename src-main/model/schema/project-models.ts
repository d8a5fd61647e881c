import { z } from 'zod';
import { frameModelSchema } from '../frames/frame-model';

/** The frame and grillage models that a project keeps. Each is a whole model file, and may be unfinished. */
export const projectModels = { models: z.array(frameModelSchema).default([]) };
