import type { SteelGrade } from '../../model/criteria/criterion';

/** What DEFINE sets. Sizes are centimetres of paper. A subprogram's changes end with it. */
export interface Settings {
  NIVEL: number;
  TAMTTX: number;
  TAMTCO: number;
  TAMTEI: number;
  BIBBLO: string[];
  COTLCH: boolean;
  COTEXE: number;
  COTEXO: number;
  COTTSZ: number;
  COTDLE: number;
  COTNIV: number;
  /** −1 means COTNIV. */
  COTNIC: number;
  COTNIL: number;
  COTMUL: number;
  COTPRC: number;
  COTBLO: string;
  FERLET: string;
  FERCIR: boolean;
  FERPOS: boolean;
  /** Left out, it follows the diameter. */
  FERACO: SteelGrade | undefined;
}

export const DEFAULT_SETTINGS: Settings = {
  NIVEL: 0,
  TAMTTX: 0.22,
  TAMTCO: 0.22,
  TAMTEI: 0.35,
  BIBBLO: [],
  COTLCH: true,
  COTEXE: 0.15,
  COTEXO: 0.1,
  COTTSZ: 0.15,
  COTDLE: 0.15,
  COTNIV: 221,
  COTNIC: -1,
  COTNIL: -1,
  COTMUL: 1,
  COTPRC: 2,
  COTBLO: 'TICK',
  FERLET: 'N',
  FERCIR: false,
  FERPOS: false,
  FERACO: undefined,
};
