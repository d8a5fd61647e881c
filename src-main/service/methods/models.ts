import { z } from 'zod';
import { beamsModel } from '../../design/frames/beams-model';
import { benchMaterial } from '../../design/frames/material-bench';
import { readModelFile } from '../../formats/model/model-file';
import { error, Refusal } from '../../model/diagnostic';
import { frameModelSchema } from '../../model/frames/frame-model';
import { materialSchema } from '../../model/frames/materials';
import { text } from '../../model/text';
import { currentDesign } from './design';
import { method, projectNumber } from './method';

const strain = z.number().min(-1).max(1);

export const modelMethods = {
  validationSources: method({}, (_, { jobs }) => jobs.run('validationSources', undefined)),
  validate: method({ source: z.string().max(3) }, (input, { jobs }) => jobs.run('validate', input)),

  readModel: method({ name: z.string(), bytes: z.instanceof(Uint8Array) }, (file) => readModelFile(file)),
  analyzeModel: method({ model: frameModelSchema }, ({ model }, { jobs }) => jobs.run('analyze', model)),

  benchMaterial: method({ material: materialSchema, path: z.array(strain).max(50) }, ({ material, path }) =>
    benchMaterial(material, path),
  ),
  fitMaterial: method(
    {
      material: materialSchema,
      curve: z
        .array(z.tuple([strain, z.number()]))
        .min(2)
        .max(100_000),
    },
    (input, { jobs }) => jobs.run('fitMaterial', input),
  ),

  /** One designed beam, or all of a floor's, under g + q. */
  beamsModel: method(
    { number: projectNumber, floor: z.string(), beam: z.string().optional() },
    async ({ number, floor, beam }, context) => {
      const project = context.store.projects.load(number);
      const index = project.floors.findIndex(({ name }) => name === floor);
      const message = text(`There is no floor "${floor}".`, `O pavimento "${floor}" não existe.`);
      if (index < 0) throw new Refusal(error('no-floor', message, { field: 'floor' }));
      const { beams } = (await currentDesign(project, context)).floors[index];
      return beamsModel(project.floors[index], project.criteria, beams, { beam, live: 1, response: 'fibres' })
        .model;
    },
  ),
};
