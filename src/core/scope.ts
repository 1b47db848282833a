import { ConflictError } from "./conflict-error.js";
import { closeFrame, hasAsyncContext } from "./context.js";
import { dispatcher } from "./dispatcher.js";
import { drain, each, ownDescriptor, sameDefinition, type Descriptor } from "./intrinsics.js";
import type { Member } from "./members.js";
import { isSameFeature } from "./same-feature.js";
import { checkChangeable, label, save, slotOf, write } from "./slots.js";
import type { Frame, Layer, Slot } from "./state.js";

/** Installs the members. If this throws, `leaveScope` takes back those that it did install. */
export function enterScope(frame: Frame, members: readonly Member[]): void {
  // Backwards, so that of two definitions in one list only the later is installed.
  for (let index = members.length; index--;) addLayer(members[index], frame);
}

/** Other code will run before this scope ends, so hide its members from that code if possible. */
export function suspendScope({ layers }: Frame): void {
  each(layers, (layer) => {
    if (layer.waits) return;
    const scoped = layer.slot.scoped!;
    if (!scoped.dispatching && hasAsyncContext()) {
      write(layer.slot, dispatcher(layer.slot, scoped));
      scoped.dispatching = true;
    }
    layer.waits = true;
    scoped.waiting++;
  });
}

export function leaveScope(frame: Frame): void {
  closeFrame(frame);
  drain(frame.layers, removeLayer);
}

function addLayer(member: Member, frame: Frame): void {
  const slot = slotOf(member);
  const below = slot.scoped?.top;
  if (below?.frame === frame) return;

  const scoped = slot.scoped ?? { outside: undefined, top: below, waiting: 0, dispatching: false };
  if (!scoped.dispatching) {
    // Read afresh: the member may have been assigned since the layer below was added.
    const current = ownDescriptor(slot.owner, slot.key);
    if (scoped.waiting && !agrees(member, below!, current)) throw overlap(slot);
    checkChangeable(slot, current);
    write(slot, member.descriptor);
    if (below) below.descriptor = current;
    else scoped.outside = current;
  }
  const { home, descriptor } = member;
  const layer = { slot, frame, home, descriptor, waits: false, below, above: undefined };
  if (below) below.above = layer;
  scoped.top = layer;
  slot.scoped = scoped;
  save(slot);
  frame.layers[frame.layers.length] = layer;
}

function removeLayer({ slot, waits, below, above }: Layer): void {
  const scoped = slot.scoped!;
  if (below) below.above = above;
  if (above) above.below = below;
  else scoped.top = below;
  if (waits) scoped.waiting--;
  if (scoped.dispatching ? scoped.waiting > 0 : above) return;

  scoped.dispatching = false;
  if (!scoped.top) slot.scoped = undefined;
  save(slot);
  write(slot, scoped.top ? scoped.top.descriptor : scoped.outside);
}

function agrees(member: Member, layer: Layer, current: Descriptor): boolean {
  return sameDefinition(current, member.descriptor) || isSameFeature(member, layer);
}

function overlap(slot: Slot): ConflictError {
  return new ConflictError(
    `${label(slot)} has another definition in an async scope that has not settled, and without ` +
      "AsyncLocalStorage the two cannot be kept apart. Await that scope first, or use using().",
  );
}
