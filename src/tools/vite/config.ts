// What the plugin takes from vite's configuration.
import type { ResolvedConfig } from "vite";

type BuildOptions = Pick<
  ResolvedConfig["build"],
  "sourcemap" | "rollupOptions" | "rolldownOptions"
>;

export function wantsMaps({ sourcemap, rollupOptions, rolldownOptions }: BuildOptions): boolean {
  const outputs = [(rolldownOptions ?? rollupOptions)?.output ?? []].flat();
  return !!sourcemap || outputs.some((output) => output.sourcemap);
}

/** The specifier after the first alias that fits it, by the rules of `resolve.alias`. */
export function withoutAlias(specifier: string, { resolve }: ResolvedConfig): string {
  const alias = resolve.alias.find(({ find }) =>
    typeof find === "string"
      ? specifier === find || specifier.startsWith(`${find}/`)
      : specifier.search(find) >= 0,
  );
  return alias ? specifier.replace(alias.find, alias.replacement) : specifier;
}
