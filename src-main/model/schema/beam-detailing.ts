/** The fields of a beam that only its design and its bars use. */
export const beamDetailing = {};
