import { valueOf } from '@main/model/diagnostic';
import type { Bridge, InputOf, MethodName, ResultOf } from '@main/service/api';
import { browserBridge } from './browser-bridge';

export const bridge: Bridge = (window as { nervura?: Bridge }).nervura ?? browserBridge();

/** Throws a `Refusal` if the service refuses. The input must be plain data: Vue's proxies cannot be cloned. */
export async function call<Name extends MethodName>(
  method: Name,
  input: InputOf<Name>,
): Promise<ResultOf<Name>> {
  return valueOf(await bridge.call(method, input)) as ResultOf<Name>;
}
