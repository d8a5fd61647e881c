import { anchorage } from './anchorage';
import type { Calculator } from './calculator';
import { flexure } from './flexure';
import { punching } from './punching';
import { shear } from './shear';

/** By the name that `calc` takes. The screen lists them in this order. */
export const CALCULATORS: Record<string, Calculator> = { flexure, shear, anchorage, punching };
