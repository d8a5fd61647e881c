import { resolveCriteria } from '../../model/criteria';
import { MPA } from '../../model/units';
import { concreteOf, steelOf, type Concrete, type Steel } from '../materials';

/** A concrete class and CA-50, with the default criteria. */
export function usualMaterials(fck: number): { concrete: Concrete; steel: Steel } {
  const criteria = resolveCriteria({ concrete: { fck: fck / MPA } });
  return { concrete: concreteOf(criteria), steel: steelOf('CA-50', criteria) };
}
