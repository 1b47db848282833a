// esbuild gives a file to the first plugin that loads it, and lets no plugin see what another has loaded.
// The one way in is to stand between esbuild and the `setup` of each later plugin. esbuild reads that
// function just before it calls it, so a plugin is changed for that instant, and for one build alone.
import type { Plugin, PluginBuild } from "esbuild";

type Setup = Plugin["setup"];

/** Builds that run at once may each have one on a plugin, and so may another copy of this package. */
interface StandIn extends Setup {
  [STATE]?: { isDone: boolean; readonly replaced: PropertyDescriptor | undefined };
}

const STATE = Symbol.for("augmented.esbuild.setup");

export interface Interception {
  /** The options of the one build that this is for. */
  readonly options: object;
  /** What a later plugin is given in place of esbuild's own object. */
  change(build: PluginBuild): PluginBuild;
  /** Called with esbuild's object for the last plugin, once that has been set up. */
  afterLast(build: PluginBuild): void;
}

/** Has to be the last thing that a plugin's `setup` does. */
export function intercept([plugin, ...rest]: readonly Plugin[], interception: Interception): void {
  // esbuild says itself what is wrong with it.
  if (typeof plugin?.setup !== "function" || !plugin.name) return;
  const { setup } = plugin;
  const state = { isDone: false, replaced: Object.getOwnPropertyDescriptor(plugin, "setup") };
  const withdraw = (): void => {
    state.isDone = true;
    restore(plugin);
  };
  const standIn: StandIn = (build) => {
    if (state.isDone || build.initialOptions !== interception.options) return setup(build);
    withdraw();
    const goOn = (): void =>
      rest.length > 0 ? intercept(rest, interception) : interception.afterLast(build);
    const done = setup(interception.change(build));
    return done ? Promise.resolve(done).then(goOn) : goOn();
  };
  standIn[STATE] = state;
  if (
    !Reflect.defineProperty(plugin, "setup", { value: standIn, configurable: true, writable: true })
  ) {
    throw new Error(
      `The plugin "${plugin.name}" is frozen, so what it loads cannot be compiled. Put a copy in its place: { ...plugin }`,
    );
  }
  // In case esbuild refuses the plugin, and never calls it.
  setImmediate(withdraw);
}

function restore(plugin: Plugin): void {
  for (let state; (state = (plugin.setup as StandIn)[STATE])?.isDone;) {
    if (state.replaced) Object.defineProperty(plugin, "setup", state.replaced);
    else Reflect.deleteProperty(plugin, "setup");
  }
}
