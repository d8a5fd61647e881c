import regular from '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf';
import bold from '@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf';

/** The font of the PDF sheets, whose widths the drawings were laid out with. */
export const DRAWING_FONT = 'Arimo, Arial, sans-serif';

export const drawingFontLoaded = Promise.all(
  Object.entries({ 400: regular, 700: bold }).map(async ([weight, url]) => {
    document.fonts.add(await new FontFace('Arimo', `url(${url})`, { weight }).load());
  }),
);
