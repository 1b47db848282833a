import type { BuildOptions, PluginBuild } from "esbuild";

/** `initialOptions` is the user's own object, so it gets its values back once esbuild has read it. */
export function changeOptions(
  build: PluginBuild,
  changes: { [Key in keyof BuildOptions]: BuildOptions[Key] | undefined },
): void {
  const options: Record<string, unknown> = build.initialOptions as never;
  const before = Object.keys(changes).map(
    (key) => [key, Object.getOwnPropertyDescriptor(options, key)] as const,
  );
  Object.assign(options, changes);
  let isRestored = false;
  function restore(): void {
    if (isRestored) return;
    isRestored = true;
    for (const [key, descriptor] of before) {
      if (descriptor) Object.defineProperty(options, key, descriptor);
      else delete options[key];
    }
  }
  build.onStart(restore);
  build.onDispose?.(restore);
}
