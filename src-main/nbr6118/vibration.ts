import { text } from '../model/text';
import { check, type Check, term } from '../model/working';

/** Table 23.1, Hz. */
export const OFFICE_FREQUENCY = 4;

/** With no critical frequency given, it is that of offices. */
export function vibrationCheck(frequency: number, critical: number | null): Check {
  const label =
    critical === null
      ? text('First frequency, as for offices', 'Primeira frequência, como em escritórios')
      : text('First frequency', 'Primeira frequência');
  return check(
    'vibration',
    label,
    '23.3',
    term('1.2·f_{crit}', 1.2 * (critical ?? OFFICE_FREQUENCY), 'frequency'),
    term('f_{1}', frequency, 'frequency'),
  );
}
