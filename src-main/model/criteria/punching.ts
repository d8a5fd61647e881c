export const punching = {};
