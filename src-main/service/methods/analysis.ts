import { z } from 'zod';
import { error, Refusal } from '../../model/diagnostic';
import { text } from '../../model/text';
import { method, projectNumber } from './method';

export const analysisMethods = {
  /** Designs one floor of the stored project by every method. Nothing is stored. */
  compareMethods: method(
    { number: projectNumber, floor: z.string() },
    ({ number, floor: name }, { store, jobs }) => {
      const project = store.projects.load(number);
      const floor = project.floors.find((each) => each.name === name);
      if (floor) return jobs.run('compareMethods', { project, floor });
      throw new Refusal(
        error('no-such-floor', text('The project has no such floor.', 'O projeto não tem esse pavimento.'), {
          floor: name,
        }),
      );
    },
  ),
};
