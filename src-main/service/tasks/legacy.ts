import { readInput } from '../../formats/read-input';
import type { InputFile } from '../../formats/text/decode-text';

export const legacyTasks = {
  read: (files: InputFile[]) => readInput(files),
};
