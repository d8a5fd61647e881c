export const CHANNELS = {
  call: 'call',
  event: 'event',
  saveFile: 'save-file',
  printFile: 'print-file',
} as const;
