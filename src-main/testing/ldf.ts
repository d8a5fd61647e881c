/** A small floor in the form that the Modelador writes. */
export const ldfText = (name, number, date = '01/02/2020') => `$ CAD/TQS - Modelador Estrutural
$ ${date} - 10:00:00
$ Pavimento ${name}   Projeto ${number}
$ Edifício Ipê   Projeto 1
DEFINE NLISTA
PROJETO 0
GEOMETRIA
1 0.0, -0.000000
2 400,0
3 400 , 500
4 0,500 $ canto
V1 EIXO 1P1 2P2
V2 EIXO 2P2 3P3
V3 EIXO 4P4 3P3
V4 EIXO 1P1 4 -
  P4
P1 1 MOR
P2 2 MOR
P3 3 MOR
P4 4 MOR
L1 'Área de serviço' GRE AREA 182400 1 2 3 4 -
  ANG 0
FIM
DIMENSOES
V1 S1 20/50 VOL 1 2
V2 S1 20/50
V3 S1 20/50
V4 S1 20/50
P1 R 40/20 ANG 90 BASE 10,5
P2 R 20/20
P3 R 20/20
P4 G -10,490; 10,490; 10,510; -10,510; BASE 0,500
L1 12 DFS 3 LARM 1 2
FIM
CARGAS CASO 1
V1 DIS 0.5
FIM
CARGAS CASO 2
FIM
CARGAS CASO 3
V1 DIS 0.50
L1 ADI 0.10
L1 DIP 1 3 0.4
FIM
CARGAS CASO 4
L1 ADI 0.15
L1 ARE 50,50; 150,50; 150,150; 50,50;VAL 0.2
FIM
`;

/** The part of a listing of Formas that is read. Each storey is `[level, height]`. */
export const lstText = (name, ...storeys) => `TQS Formas
Planta ....... ${name}
               Projeto    7
Cliente ...... 'Construções São João'

Definição de Pisos
------------------

Piso    Título           Cota        P.D.      Seção
                          m           m
${storeys.map(([level, height], index) => ` ${index + 1}     ${name} 1.5      ${level}      ${height}      1    CON`).join('\n')}

Quantitativos
`;
