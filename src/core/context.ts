import { shared } from "./slots.js";
import type { Frame, Layer, Slot } from "./state.js";

interface Storage {
  run<Result>(frame: Frame, callback: () => Result): Result;
  getStore(): Frame | undefined;
  disable(): void;
}

interface Context {
  readonly storage: Storage | undefined;
  liveScopes: number;
  idleCheckPending: boolean;
}

let cached: Context | undefined;
let readingStorage = false;

function context(): Context {
  return (cached ??= shared("context", () => {
    // Not an import, so that a browser bundle has nothing to resolve.
    const hooks = globalThis.process?.getBuiltinModule?.("node:async_hooks");
    const storage = hooks?.AsyncLocalStorage && new hooks.AsyncLocalStorage<Frame>();
    return { storage, liveScopes: 0, idleCheckPending: false };
  }));
}

/** Whether an async scope can be kept from the rest of the program. In browsers it cannot. */
export function hasAsyncContext(): boolean {
  return context().storage !== undefined;
}

export function openFrame(): Frame {
  const state = context();
  state.liveScopes++;
  return { layers: [], parent: state.storage?.getStore() };
}

export function runInFrame<Result>(frame: Frame, callback: () => Result): Result {
  const { storage } = context();
  return storage ? storage.run(frame, callback) : callback();
}

export function closeFrame(frame: Frame): void {
  // Scopes that each start the next would otherwise leave an endless chain of ended frames.
  while (frame.parent?.layers.length === 0) frame.parent = frame.parent.parent;
  const state = context();
  if (--state.liveScopes === 0 && !state.idleCheckPending) void disableWhenIdle(state);
}

/** On Node 20 enabled storage slows every `await`. Disabling costs too, so it is once a tick. */
async function disableWhenIdle(state: Context): Promise<void> {
  state.idleCheckPending = true;
  await undefined;
  state.idleCheckPending = false;
  if (state.liveScopes === 0) state.storage?.disable();
}

/** The innermost live scope's definition for the running code. Other scopes are not visited. */
export function visibleLayer(slot: Slot): Layer | undefined {
  for (let frame = currentFrame(); frame; frame = frame.parent) {
    const { layers } = frame;
    for (let index = layers.length; index--;) if (layers[index].slot === slot) return layers[index];
  }
  return undefined;
}

/** Whether the running code is in a live scope with this definition, innermost or not. */
export function isInScopeOf(slot: Slot, home: object | undefined): boolean {
  for (let frame = currentFrame(); frame; frame = frame.parent) {
    const { layers } = frame;
    for (let index = layers.length; index--;) {
      if (layers[index].slot === slot && layers[index].home === home) return true;
    }
  }
  return false;
}

function currentFrame(): Frame | undefined {
  // The storage may itself use the member that is being looked up, such as `Map.prototype.get`.
  if (readingStorage) return undefined;
  readingStorage = true;
  try {
    return context().storage!.getStore();
  } finally {
    readingStorage = false;
  }
}
