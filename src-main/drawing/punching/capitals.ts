import type { FloorPlan } from '../../model/plan/floor-plan';
import type { Language } from '../../model/text';
import type { Annotator } from '../annotator';

export const drawCapitals: (page: Annotator, plan: FloorPlan, language: Language) => void = () => undefined;
