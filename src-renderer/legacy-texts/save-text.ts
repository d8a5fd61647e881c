import { valueOf } from '@main/model/diagnostic';
import { bridge, call } from '../host/service';

export async function saveText(name: string, content: string): Promise<void> {
  valueOf(await bridge.saveFile({ name, bytes: await call('encodeLegacyText', { content }) }));
}
