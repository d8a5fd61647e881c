import manifest from '../../package.json';

export const VERSION: string = manifest.version;

/** Differs between builds of one version, whose results may differ too. The build script sets it. */
export const BUILD = `${VERSION}+${String(import.meta.env.VITE_BUILD ?? 'source')}`;
