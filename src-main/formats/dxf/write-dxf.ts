import { DxfWriter, LWPolylineFlags, point2d, point3d, Units } from '@tarikjabiri/dxf';
import { byLevel, extentsOf, transformed, type Entity } from '../../drawing/entities';
import { LEVELS, type Level } from '../../drawing/levels';
import type { Sheet } from '../../drawing/sheets/sheet';
import { centreOf, scale, sizeOf } from '../../model/geometry/vector';
import { fold } from '../../model/text';
import { DEGREE } from '../../model/units';

const HORIZONTAL = { left: 0, centre: 1, right: 2 };

/** `mm` is the length in the drawing of a millimetre of paper. */
export function writeDxf(entities: readonly Entity[], units: Units, mm: number): Uint8Array {
  const dxf = new DxfWriter();
  dxf.setUnits(units);
  dxf.document.styleStandard.fontFileName = 'arial.ttf';
  for (const [name, members] of byLevel(entities)) {
    const { number, title, dash, cadColour }: Level = LEVELS[name];
    const layerName = `${number}_${fold(title.pt).replaceAll(' ', '_').toUpperCase()}`;
    if (dash)
      dxf.addLType(
        layerName,
        title.en,
        dash.map((length, index) => (index % 2 ? -length : length) * mm),
      );
    dxf.addLayer(layerName, cadColour, dash ? layerName : 'Continuous');
    for (const entity of members) {
      if (entity.kind === 'path') {
        const vertices = entity.points.map((point) => ({ point: point2d(...point) }));
        dxf.addLWPolyline(vertices, {
          layerName,
          flags: entity.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None,
        });
      } else if (entity.kind === 'circle') {
        dxf.addCircle(point3d(...entity.centre), entity.radius, { layerName });
      } else {
        const at = point3d(...entity.at);
        // A line break in a value would be read as the next group code.
        dxf.addText(at, entity.height, entity.text.replace(/\s/g, ' '), {
          layerName,
          rotation: entity.angle / DEGREE,
          horizontalAlignment: HORIZONTAL[entity.align],
          secondAlignmentPoint: at,
        });
      }
    }
  }
  const extents = extentsOf(entities);
  dxf.document.activeVPort.viewCenter = [...centreOf(extents)];
  dxf.document.activeVPort.viewHeight = 1.1 * sizeOf(extents)[1];
  return new TextEncoder().encode(dxf.stringify());
}

/** A sheet with a plan comes out in the plan's own coordinates, in centimetres; any other in millimetres of paper. */
export function writeSheetDxf(sheet: Sheet): Uint8Array {
  if (!sheet.scale) return writeDxf(sheet.entities, Units.Millimeters, 1);
  const mm = sheet.scale / 10;
  return writeDxf(
    transformed(sheet.entities, mm, scale(sheet.planOrigin ?? [0, 0], -mm)),
    Units.Centimeters,
    mm,
  );
}
