import { app, BrowserWindow, dialog, ipcMain, Menu, protocol, type IpcMainInvokeEvent } from 'electron';
import { join } from 'node:path';
import { describePlace, diagnosticsOf, outcomeOf } from '../../model/diagnostic';
import { Service } from '../../service/service';
import { pageFile } from '../shared/page-files';
import { CHANNELS } from './channels';
import { printFile, saveFile } from './files';
import { startUtilityEngine } from './start-engine';

const ORIGIN = 'app://nervura';

function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    minWidth: 1024,
    minHeight: 600,
    show: false,
    webPreferences: {
      preload: join(import.meta.dirname, '..', 'preload', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window.once('ready-to-show', () => window.show());
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  return window;
}

function start(): Promise<void> {
  // The menus are the page's own. macOS still needs these roles for quitting and for pasting in fields.
  Menu.setApplicationMenu(
    process.platform === 'darwin'
      ? Menu.buildFromTemplate([{ role: 'appMenu' }, { role: 'editMenu' }])
      : null,
  );
  protocol.handle('app', async ({ url }) => {
    const { status, headers, body } = await pageFile(new URL(url).pathname);
    return new Response(body, { status, headers });
  });

  const window = createWindow();
  const service = new Service(startUtilityEngine, (event) => {
    if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, event);
  });
  const handle = (channel: string, answer: (...args: unknown[]) => unknown): void =>
    ipcMain.handle(channel, ({ senderFrame }: IpcMainInvokeEvent, ...args: unknown[]) => {
      if (!senderFrame?.url.startsWith(`${ORIGIN}/`)) throw new Error('The sender is not the program’s page');
      return answer(...args);
    });
  handle(CHANNELS.call, (method, input) => service.call(method, input));
  handle(CHANNELS.saveFile, (file) => outcomeOf(() => saveFile(window, file)));
  handle(CHANNELS.printFile, (file) => outcomeOf(() => printFile(file)));

  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', () => service.close());
  return window.loadURL(`${ORIGIN}/`);
}

function giveUp(thrown: unknown): void {
  const lines = diagnosticsOf(thrown).flatMap((item) => [
    describePlace(item),
    item.message.pt,
    item.message.en,
  ]);
  dialog.showErrorBox('Nervura', lines.filter(Boolean).join('\n'));
  app.exit(1);
}

// Another store is another program, with its own single instance.
if (process.env.NERVURA_HOME) app.setPath('userData', join(process.env.NERVURA_HOME, 'electron'));

if (app.requestSingleInstanceLock()) {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  app.disableDomainBlockingFor3DAPIs();
  // A top-level await here would never return.
  app.whenReady().then(start).catch(giveUp);
} else {
  app.quit();
}
