import { Option, type Command } from 'commander';
import { join } from 'node:path';
import { METHODS, type Method } from '../../../model/criteria';
import { floorSteelMass } from '../../../model/floor-schedule';
import type { FloorResult } from '../../../model/results';
import { STATUS_NAMES } from '../../../model/terms';
import { text } from '../../../model/text';
import { formatQuantity, formatValue, type Notation, type Quantity } from '../../../model/units';
import { designTasks } from '../../../service/tasks/design';
import { writeFiles } from '../../shared/write-files';
import { floorJson } from '../design-json';
import { parseMesh, showProgress, withFloors, withOptions } from '../floor-options';
import { inputFiles, refuseWritingInto } from '../input-files';
import { answerWith, tableLines, type CommonOptions } from '../output';

interface Options extends CommonOptions {
  method?: Method;
  mesh?: number;
  out?: string;
}

function floorLines(floor: FloorResult, notation: Notation): string[] {
  const { language } = notation;
  const [load, reaction] = [floor.totalLoad, floor.totalReaction].map((force) =>
    formatQuantity(force, 'force', notation),
  );
  const mass = formatQuantity(floorSteelMass(floor), 'mass', notation);
  const value = (amount: number | null | undefined, quantity: Quantity): string =>
    typeof amount === 'number' ? formatValue(amount, quantity, notation) : '-';
  const rows = floor.slabs.map(({ id, h, design, status }) => [
    id,
    value(h, 'length'),
    ...[design?.mx, design?.my, design?.mxNeg, design?.myNeg].map((moment) => value(moment, 'moment')),
    ...[design?.asx, design?.asy].map((area) => value(area, 'steelPerMetre')),
    value(design?.deflection.longTerm, 'deflection'),
    STATUS_NAMES[status][language],
  ]);
  const totals = text(
    `load ${load}, reactions ${reaction}, steel ${mass}`,
    `carga ${load}, reações ${reaction}, aço ${mass}`,
  );
  const header = [
    ['', 'h', 'mx', 'my', 'Xx', 'Xy', 'Asx', 'Asy', text('deflection', 'flecha')[language], ''],
    ['', 'cm', 'kN·m/m', 'kN·m/m', 'kN·m/m', 'kN·m/m', 'cm²/m', 'cm²/m', 'mm', ''],
  ];
  return [
    `${floor.name}: ${totals[language]}`,
    ...(rows.length > 0 ? tableLines([...header, ...rows]) : []),
    '',
  ];
}

export function addDesign(program: Command): void {
  const command = program
    .command('design')
    .description('analyse, design and detail every floor')
    .argument('<input>', 'a project file, an .LDF or a legacy folder')
    .addOption(new Option('--method <method>', 'replaces the project’s method').choices(METHODS))
    .option('--mesh <metres>', 'the size of the finite elements, or the spacing of the grillage', parseMesh)
    .option('--out <folder>', 'write sheets (PDF and DXF), the steel table and the report');

  answerWith(command, async (input: string, { method, mesh, out, lang }: Options) => {
    if (out) refuseWritingInto(input, out);
    const read = designTasks.read(await inputFiles(input));
    const project = withOptions(withFloors(read.value, input), { analysis: { method, meshSize: mesh } });
    const design = designTasks.design(project, showProgress);
    const notation: Notation = { language: lang, units: 'kN' };
    // Sheets, fonts and writers load only when they are asked for.
    const writers = out ? await import('../../../service/exports') : undefined;
    const published = writers
      ? await writers.publish(
          { project, design, notation, issue: { date: writers.today(), checked: false } },
          writers.OUTPUT_KINDS,
        )
      : { files: [], diagnostics: [] };
    const files = published.files.map(({ name, bytes }) => ({ path: join(out ?? '', name), bytes }));
    await writeFiles(files);
    const paths = files.map(({ path }) => path);
    return {
      fields: { floors: design.floors.map(floorJson), files: paths },
      lines: [...design.floors.flatMap((floor) => floorLines(floor, notation)), ...paths],
      diagnostics: [...read.diagnostics, ...design.diagnostics, ...published.diagnostics],
    };
  });
}
