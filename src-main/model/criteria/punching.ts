import { text } from '../text';
import { choice, flag } from './criterion';

export const punching = {
  reinforcement: choice({
    label: text('Punching reinforcement', 'Armadura de punção'),
    help: text(
      'Placed where the concrete alone does not resist. With none, such a column fails.',
      'Colocada onde o concreto sozinho não resiste. Sem ela, esse pilar não atende.',
    ),
    scope: 'element',
    clause: '20.4',
    options: {
      studs: text('Studs', 'Conectores tipo pino'),
      stirrups: text('Stirrups', 'Estribos'),
      none: text('None', 'Nenhuma'),
    },
    default: 'studs',
  }),
  bracing: flag({
    label: text('Stability relies on the joint', 'A estabilidade global depende da ligação'),
    help: text(
      'When slabs and columns brace the building, punching reinforcement always carries half of the force at least.',
      'Quando lajes e pilares contraventam o edifício, sempre há armadura de punção para ao menos metade da força.',
    ),
    scope: 'element',
    clause: '19.5.3.5',
    default: false,
  }),
};
