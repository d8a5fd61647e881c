/** The files of a legacy folder that the program reads; hosts hand over no others. */
export const isLegacyFile = (name: string): boolean => /\.ldf$/i.test(name) && !/(^|\/)\.[^/]*$/.test(name);

/** A name that is safe as one file name on every system. */
export function safeFileName(name: string): string {
  return (
    name
      .replace(/[^\p{L}\p{N} _().,+=-]+/gu, '-')
      .replace(/^[ .-]+|[ .]+$/g, '')
      .slice(0, 120) || 'Nervura'
  );
}
