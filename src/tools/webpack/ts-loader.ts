// With type checks on, ts-loader has to be the first loader of its files. In a watcher it runs any
// earlier one again by itself, on a compilation that has ended, and that ends the process.
import type { RuleSetCondition, RuleSetRule } from "webpack";

export const isTsLoader = (loader: string): boolean =>
  /(?:^|[\\/])ts-loader(?:$|[\\/?])/.test(loader);

export function checksTypes(loader: string, options: unknown): boolean {
  const { transpileOnly, happyPackMode } = (options ?? {}) as Record<string, unknown>;
  return isTsLoader(loader) && !transpileOnly && !happyPackMode;
}

/** A condition for the files of each rule that has ts-loader with type checks. */
export function checkedFiles(rules: readonly unknown[]): RuleSetCondition[] {
  return (rules as readonly RuleSetRule[]).flatMap((rule) => {
    if (!rule || typeof rule !== "object") return [];
    const inner = checkedFiles([...(rule.rules ?? []), ...(rule.oneOf ?? [])]);
    const own = [
      rule.test,
      rule.include,
      rule.resource,
      rule.exclude && { not: rule.exclude },
    ].filter(Boolean);
    const within = (condition: RuleSetCondition): RuleSetCondition =>
      ({ and: [...own, condition] }) as RuleSetCondition;
    const { use } = rule;
    // A function chooses its loaders for each file, and may choose ts-loader.
    if (typeof use === "function") return [within(/\.[cm]?tsx?$/)];
    const isChecked = [rule, use ?? []].flat().some((item) => {
      const { loader = "", options } = (
        typeof item === "string" ? { loader: item } : item || {}
      ) as RuleSetRule;
      return checksTypes(loader, options);
    });
    return (isChecked ? [/^/] : inner).map(within);
  });
}
