import { readCurve } from '@main/model/frames/curve-text';
import { pickFiles } from '../host/pick-files';
import { call } from '../host/service';

/** Asks for a file of two columns. Nothing if the user gives up. */
export async function pickCurve(): Promise<[number, number][] | undefined> {
  const file = (await pickFiles({ accept: '.csv,.txt,.tsv' }))?.at(0);
  return file && readCurve(await call('decodeLegacyText', { name: file.name, bytes: file.bytes }), file.name);
}
