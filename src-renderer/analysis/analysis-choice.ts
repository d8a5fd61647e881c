import { reactive } from 'vue';
import type { LayerName } from '@main/model/analysis-results';
import { text } from '@main/model/text';
import type { BeamField } from './beam-diagrams';
import type { MapFieldName } from './map-fields';

export const SUBJECTS = {
  maps: text('Slabs', 'Lajes'),
  beams: text('Beams', 'Vigas'),
  reactions: text('Reactions', 'Reações'),
  punching: text('Punching', 'Punção'),
  methods: text('Methods', 'Processos'),
};
export type Subject = keyof typeof SUBJECTS;

/** What the analysis tab shows. It outlasts a visit to another tab. */
export const choice = reactive({
  subject: 'maps' as Subject,
  field: 'deflection' as MapFieldName,
  layer: 'bottomX' as LayerName,
  beamField: 'moment' as BeamField,
  showsMesh: false,
});
