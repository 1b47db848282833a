// Turns measurements into tables. With `showsGoals`, as in the terminal, a miss is in bold.
const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
const ratio = (value, goal = Infinity) =>
  value <= goal ? `${value.toFixed(2)}×` : `**${value.toFixed(2)}×**`;
const amount = (value, unit) => `${Math.round(value).toLocaleString("en")} ${unit}`;
function excess(value, unit, most = Infinity) {
  const text = `${amount(Math.abs(value), unit)} ${value < 0 ? "less" : "more"}`;
  return value <= most ? text : `**${text}**`;
}
function time(ns) {
  const [unit, size] = ns < 1e3 ? ["ns", 1] : ns < 1e6 ? ["µs", 1e3] : ["ms", 1e6];
  return `${Number((ns / size).toPrecision(3))} ${unit}`;
}

function ensureAgrees(title, timing) {
  if (!timing.agrees) throw new Error(`${title}: ${timing.name} gave another result`);
  return timing;
}

export function againstPeers({ title, timings: [hand, ours, ...peers] }) {
  ensureAgrees(title, ours);
  const [fastest] = peers.filter(({ agrees }) => agrees).sort((a, b) => a.ns - b.ns);
  return { title, hand, ours, fastest, wrong: peers.filter(({ agrees }) => !agrees) };
}

/** The goals: as fast as the fastest peer, and within 1.5× of code by hand that takes over 50 ns. */
export const featureTable = (results, showsGoals) =>
  table(
    ["work", "time", "÷ fastest peer", "÷ by hand", "peers with another result"],
    results
      .map(againstPeers)
      .map(({ title, hand, ours, fastest, wrong }) => [
        title,
        time(ours.ns),
        fastest
          ? `${ratio(ours.ns / fastest.ns, showsGoals ? 1 : Infinity)} ${fastest.name}`
          : "none",
        `${ratio(ours.ns / hand.ns, showsGoals && hand.ns > 50 ? 1.5 : Infinity)} of ${time(hand.ns)}`,
        wrong.map(({ name, ns }) => `${name} ${time(ns)}`).join(", "),
      ]),
  );

/** For the cases whose title matches: a contender, its baseline, and the most that it may take. */
const COMPARISONS = [
  [/^enter/, "refine(refinement, fn)", "define and delete", 1.3],
  [/^enter/, "refine(target, methods, fn)", "define and delete", 1.3],
  [/^enter/, "refine(target, methods, fn)", "sinon.stub", 0.33],
  // `sinon.define` is little more than a define and a delete, so nothing can be three times faster.
  [/^enter/, "refine(target, methods, fn)", "sinon.define", 0.33],
  [/synchronous scope/, "refine", "global", 1.05],
  [/async scope/, "beside 10,000 others", "beside 1 other", 1.15],
  [/^await/, "after all scopes have ended", "before", 1.15],
  [/^native/, "after augmented/all", "without", 1.05],
  [/^charCodeAt/, "after a scope on String", "untouched", 1.05],
  [/^charCodeAt/, "after a bare define and delete", "untouched"],
  [/^refined/, "using", "plain", 1.3],
  [/^replaced/, "using", "plain", 3],
  [/^computed/, "using", "plain", 1.3],
  [/^chain/, "using", "plain calls", 1.1],
  [/^chain/, "using", "lodash's chain", 1],
  [/^chain/, "using", "remeda's pipe", 1],
  [/^five/, "wrapped", "plain calls", 1.1],
  [/^five.*records/, "wrapped", "lodash's chain"],
  [/^five.*records/, "wrapped", "remeda's pipe"],
  [/^program/, "using", "plain", 1.02],
];

export const overheadTable = (results, showsGoals) =>
  table(
    ["work", "contender", "baseline", "ratio", ...(showsGoals ? ["goal"] : [])],
    results.flatMap(({ title, timings }) =>
      COMPARISONS.filter(([pattern]) => pattern.test(title)).map(([, name, baseline, goal]) => {
        const [a, b] = [name, baseline].map((wanted) =>
          ensureAgrees(
            title,
            timings.find(({ name }) => name === wanted),
          ),
        );
        return [
          title,
          `${a.name}: ${time(a.ns)}`,
          `${b.name}: ${time(b.ns)}`,
          ...(showsGoals
            ? [ratio(a.ns / b.ns, goal), goal ? `${goal}×` : ""]
            : [ratio(a.ns / b.ns)]),
        ];
      }),
    ),
  );

/** Ours has to grow no faster than the same work by hand, give or take the noise of a fifth. */
export const scalingTable = (results) =>
  table(
    ["work", "from size", "time", "by hand", "memory", "by hand"],
    results.map(({ title, size, ours, hand }) => [
      title,
      size.toLocaleString("en"),
      ...["time", "memory"].flatMap((what) => [
        ratio(ours[what], 1.2 * Math.max(hand[what], 10)),
        ratio(hand[what]),
      ]),
    ]),
  );

export function sizeTable(sizes, showsGoals) {
  const groups = new Map();
  for (const size of sizes) {
    const isAlone = size.kind === "all" || size.name === "toObject";
    const group = size.kind === "pure" ? "any other pure function" : "one feature";
    const label = isAlone ? `\`${size.name}\`` : group;
    groups.set(label, [...(groups.get(label) ?? []), size]);
  }
  return table(
    ["import", "bytes", ...(showsGoals ? ["limit"] : [])],
    [...groups].map(([label, members]) => {
      const bytes = members.map((member) => member.bytes);
      const span = [...new Set([Math.min(...bytes), Math.max(...bytes)])].join(" to ");
      return [label, span, ...(showsGoals ? [members[0].limit] : [])];
    }),
  );
}

/** Rows of two measurements in one unit. `goal` is for their ratio, and `most` for their difference. */
export const pairTable = (rows, showsGoals) =>
  table(
    ["work", "measured", "baseline", "result", ...(showsGoals ? ["goal"] : [])],
    rows
      .filter(({ isTerminalOnly }) => showsGoals || !isTerminalOnly)
      .map(({ title, unit, ours, baseline, goal, most }) => {
        const limit = showsGoals ? (most ?? goal) : undefined;
        const result = most ? excess(ours - baseline, unit, limit) : ratio(ours / baseline, limit);
        const shownGoal = most ? amount(most, unit) : goal ? `${Number(goal.toFixed(2))}×` : "";
        return [
          title,
          amount(ours, unit),
          amount(baseline, unit),
          result,
          ...(showsGoals ? [shownGoal] : []),
        ];
      }),
  );

export const methodsTable = (rows, showsGoals) =>
  table(
    [
      "bundler",
      "calls",
      "plain functions",
      "one refinement of 120",
      "a list of 120",
      ...(showsGoals ? ["goal"] : []),
    ],
    rows.map(({ tool, calls, plain, object, list, most }) => [
      tool,
      calls,
      amount(plain, "B"),
      ...[object, list].map(
        (bytes) =>
          `${excess(bytes - plain, "B", showsGoals ? most : undefined)}, ${ratio(bytes / plain)}`,
      ),
      ...(showsGoals ? [amount(most, "B")] : []),
    ]),
  );
