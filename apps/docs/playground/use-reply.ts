import { onScopeDispose, shallowReactive, type WatchSource, watch } from "vue";
import { messageOf } from "./failure.js";
import type { Session } from "./session.js";

export interface Reply<Value> {
  value?: Value;
  /** Why there is no value. */
  problem?: string;
  /** Whether the value or the problem is still that of earlier inputs. */
  waiting: boolean;
}

/**
 * The engine's reply to a question that is asked again whenever `inputs` change. One question is open at a time, so
 * dragging a slider builds no queue.
 */
export function useReply<Value>(
  session: Session,
  inputs: WatchSource[],
  ask: () => Promise<Value> | undefined,
): Readonly<Reply<Value>> {
  const reply = shallowReactive<Reply<Value>>({ waiting: false });
  let waitingFor: unknown;
  let outdated = false;
  const refresh = async (): Promise<void> => {
    const { engine } = session;
    outdated = true;
    // An engine that has been replaced will never reply.
    if (reply.waiting && waitingFor === engine) return;
    waitingFor = engine;
    reply.waiting = true;
    while (outdated) {
      outdated = false;
      try {
        Object.assign(reply, { value: await ask(), problem: undefined });
      } catch (error) {
        Object.assign(reply, { value: undefined, problem: messageOf(error) });
      }
    }
    reply.waiting = false;
  };
  watch([() => session.state.network, ...inputs], refresh, { immediate: true });
  onScopeDispose(() => (outdated = false));
  return reply;
}
