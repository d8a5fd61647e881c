import { text, type Text } from '../../model/text';

const BEAM_GRILLAGE = text(
  'Its reactions, by the lines of 14.7.6.1, load an elastic grillage of the beams, which gives their forces and the column reactions.',
  'Suas reações, pelas charneiras de 14.7.6.1, carregam uma grelha elástica das vigas, que dá os esforços nelas e as reações nos pilares.',
);

/** What each method does, by its name in the criteria. */
export const METHOD_SCOPES: Record<string, Text> = {
  simplified: text(
    `Each slab is a thin rectangular plate on rigid supports, solved by the Ritz method with ν = 0.2. ${BEAM_GRILLAGE.en}`,
    `Cada laje é uma placa delgada retangular sobre apoios rígidos, resolvida pelo método de Ritz com ν = 0,2. ${BEAM_GRILLAGE.pt}`,
  ),
  'flexible-beams': text(
    `Each slab is a thin rectangular plate pinned on its supports, with the edge steel of Araújo (2008) for flexible beams. ${BEAM_GRILLAGE.en}`,
    `Cada laje é uma placa delgada retangular simplesmente apoiada, com a armadura de borda de Araújo (2008) para vigas flexíveis. ${BEAM_GRILLAGE.pt}`,
  ),
  plate: text(
    'Slabs, beams and columns form one linear elastic model, with plate finite elements for the slabs. Slab steel is designed for the moments of Wood and Armer.',
    'Lajes, vigas e pilares formam um só modelo elástico linear, com elementos finitos de placa nas lajes. A armadura das lajes é dimensionada para os momentos de Wood e Armer.',
  ),
  grillage: text(
    'Slabs, beams and columns form one linear elastic model, in which an equivalent grillage of bars stands for the slabs.',
    'Lajes, vigas e pilares formam um só modelo elástico linear, em que uma grelha equivalente de barras representa as lajes.',
  ),
};

export const REPORT_SCOPE = text(
  'Slabs and beams are designed for vertical loads, one floor at a time, by the method stated under each floor. Columns are not designed; wind and the columns’ own weight are not included. Of each beam, only what governs is worked out here: the program shows every span. Numbers at the right are clauses of NBR 6118.',
  'Lajes e vigas são dimensionadas para as cargas verticais, um pavimento por vez, pelo processo indicado em cada pavimento. Os pilares não são dimensionados; o vento e o peso próprio dos pilares não estão incluídos. De cada viga consta aqui o que é determinante: o programa mostra todos os vãos. Os números à direita são itens da NBR 6118.',
);
