import { error, outcomeOf, Refusal, type Outcome } from '../model/diagnostic';
import { text } from '../model/text';
import { validate } from '../model/validation';
import { Store, storeFolder } from '../store/store';
import { JobRunner, type JobEvent, type StartEngine } from './job-runner';
import { designMethods } from './methods/design';
import type { Context, Method } from './methods/method';
import { programMethods } from './methods/program';
import { projectMethods } from './methods/projects';
import { revisionMethods } from './methods/revisions';
import { BUILD } from './version';
import { analysisMethods } from './methods/analysis';
import { legacyMethods } from './methods/legacy';
import { legacyTextMethods } from './methods/legacy-texts';
import { underlayMethods } from './methods/underlay';
import { modelMethods } from './methods/models';
import { verifyMethods } from './methods/verify';

export const METHODS = {
  ...programMethods,
  ...projectMethods,
  ...revisionMethods,
  ...designMethods,
  ...analysisMethods,
  ...underlayMethods,
  ...legacyMethods,
  ...legacyTextMethods,
  ...verifyMethods,
  ...modelMethods,
};

/** The one API behind every host. Nothing that it is sent is trusted, and it never throws. */
export class Service {
  private readonly context: Context;

  constructor(startEngine: StartEngine, emit: (event: JobEvent) => void, folder = storeFolder()) {
    this.context = { store: new Store(folder, BUILD), jobs: new JobRunner(startEngine, emit) };
  }

  call(name: unknown, input: unknown): Promise<Outcome<unknown>> {
    return outcomeOf(() => {
      if (typeof name !== 'string' || !Object.hasOwn(METHODS, name)) {
        const shown = JSON.stringify(name);
        throw new Refusal(
          error('unknown-method', text(`There is no method ${shown}.`, `O método ${shown} não existe.`)),
        );
      }
      const method: Method = METHODS[name as keyof typeof METHODS];
      return method.handle(validate(method.schema, input).value, this.context);
    });
  }

  close(): void {
    this.context.jobs.close();
    this.context.store.close();
  }
}
