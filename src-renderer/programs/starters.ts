// The texts that a new program starts from. DP is a Portuguese language, and so are its comments.

const program = (name: string, scale: number, body: string[]): string =>
  [`DESENHO '${name}'`, `DEFINE ESCALA ${scale}`, '', ...body, 'FIM', ''].join('\n');

export const blankProgram = (name: string): string =>
  program(name, 20, [
    '$ Medidas em cm. As contas vão da esquerda para a direita.',
    'N LADO = 120',
    'N FURO = 40',
    '1 0,0',
    '2 1 @ %LADO,0',
    '3 2 @ 0,%LADO / 2 + 20',
    '4 X1,Y3',
    'POLIGONAL 1; 2; 3; 4; 1',
    'CIRCULO C X3 / 2,Y3 / 2 DIAM %FURO',
    'COTAGEM HOR 1; 2; 0,-20',
    'COTAGEM VER 2; 3; X2 + 20,0',
    "TEXTO X3 / 2,Y3 + 12 CENTRADO 'Placa com furo {%FURO'",
  ]);

/** A call with every parameter at its usual value, under the subprogram's own comments. */
export function programCalling(name: string, subprogram: string, source: string): string {
  const heading = /^(\$.*\n)*/.exec(source)?.[0].trimEnd() ?? '';
  const parameters = [...source.matchAll(/^PARAMETRO [NAC] (.+?) *(\$.*)?$/gm)].map(
    ([, assignment, comment = '']) => `${`  ${assignment} -`.padEnd(24)} ${comment}`.trimEnd(),
  );
  const table = source.includes('TFERRO') ? ['TABELA 200,100'] : [];
  return program(name, 25, [heading, `DP '${subprogram}' 0,0 ( -`, ...parameters, ')', ...table]);
}
