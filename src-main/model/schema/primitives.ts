import { z } from 'zod';

// The parts that the project's schema is made of. Values are in the file's units: m, kN, MPa, cm²/m and degrees.

const coordinate = z.number().min(-1e8).max(1e8);
export const point = z.tuple([coordinate, coordinate]).readonly();
export const ring = z.array(point).min(3).max(1000);
export const path = z.array(point).min(2).max(1000);
export const name = z.string().trim().min(1).max(80);
export const words = z.string().max(200).default('');
export const angle = z.number().min(-360).max(360);
