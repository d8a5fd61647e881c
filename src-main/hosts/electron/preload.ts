import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge, JobEvent } from '../../service/api';
import { CHANNELS } from './channels';

const bridge: Bridge = {
  host: 'electron',
  call: (method, input) => ipcRenderer.invoke(CHANNELS.call, method, input),
  onEvent: (listener) => {
    ipcRenderer.on(CHANNELS.event, (_, event: JobEvent) => listener(event));
  },
  saveFile: (file) => ipcRenderer.invoke(CHANNELS.saveFile, file),
  printFile: (file) => ipcRenderer.invoke(CHANNELS.printFile, file),
};

contextBridge.exposeInMainWorld('nervura', bridge);
