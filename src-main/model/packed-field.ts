/** Many values as small integers in base 64, so that dozens of maps stay light as JSON. Empty when all are zero. */
export interface PackedField {
  step: number;
  /** One byte holds values that are never negative; two hold either sign. */
  bytes: 1 | 2;
  data: string;
}

const CHUNK = 8192;

export function packField(values: Float64Array, bytes: 1 | 2): PackedField {
  let largest = 0;
  for (let at = 0; at < values.length; at++) largest = Math.max(largest, Math.abs(values[at]));
  if (largest === 0) return { step: 0, bytes, data: '' };
  const step = largest / (bytes === 1 ? 255 : 32767);
  const whole = bytes === 1 ? new Uint8Array(values.length) : new Int16Array(values.length);
  for (let at = 0; at < values.length; at++) whole[at] = Math.round(values[at] / step);
  const raw = new Uint8Array(whole.buffer);
  let letters = '';
  for (let at = 0; at < raw.length; at += CHUNK)
    letters += Reflect.apply(String.fromCharCode, null, raw.subarray(at, at + CHUNK)) as string;
  return { step, bytes, data: btoa(letters) };
}

export function unpackField({ step, bytes, data }: PackedField, length: number): Float64Array {
  const letters = atob(data);
  const raw = new Uint8Array(bytes * length);
  for (let at = 0; at < letters.length; at++) raw[at] = letters.charCodeAt(at);
  const whole = bytes === 1 ? raw : new Int16Array(raw.buffer);
  return new Float64Array(length).map((_, at) => step * whole[at]);
}
