/** The choices of `verify --model` that run a floor's beams alone. */
export const GRILLAGE_MODELS = ['ghali-favre', 'debernardi', 'damage-grillage'] as const;
export type GrillageModel = (typeof GRILLAGE_MODELS)[number];

export const isGrillageModel = (name?: string): name is GrillageModel =>
  GRILLAGE_MODELS.some((each) => each === name);
