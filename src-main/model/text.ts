export const LANGUAGES = ['pt', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** A phrase in every interface language. Both are written at the point of use, so neither can be missing. */
export type Text = Readonly<Record<Language, string>>;

export function text(en: string, pt: string): Text {
  return { en, pt };
}

/** Builds a phrase from other phrases or from numbers, which are spelled differently in each language. */
export function compose(build: (language: Language) => string): Text {
  return { en: build('en'), pt: build('pt') };
}

/** Lower case without accents, for searching and for comparing file names. */
export function fold(value: string): string {
  return value.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Orders L2 before L10. */
export const compareNames: (a: string, b: string) => number = new Intl.Collator('en', { numeric: true })
  .compare;
