// Turns measurements into the tables of docs/performance.md, and holds the goals.
const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
const ratio = (value, goal = Infinity) =>
  value <= goal ? `${value.toFixed(2)}×` : `**${value.toFixed(2)}×**`;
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

export const featureTable = (results) =>
  table(
    ["work", "time", "÷ fastest peer", "÷ by hand", "peers with another result"],
    results
      .map(againstPeers)
      .map(({ title, hand, ours, fastest, wrong }) => [
        title,
        time(ours.ns),
        fastest ? `${ratio(ours.ns / fastest.ns, 1)} ${fastest.name}` : "none",
        `${ratio(ours.ns / hand.ns, hand.ns > 50 ? 1.5 : Infinity)} of ${time(hand.ns)}`,
        wrong.map(({ name, ns }) => `${name} ${time(ns)}`).join(", "),
      ]),
  );

/** For the cases whose title matches: a contender, its baseline, and the most that it may take. */
const COMPARISONS = [
  [/^enter/, "refine(refinement, fn)", "define and delete", 1.3],
  [/^enter/, "refine(target, methods, fn)", "define and delete", 1.3],
  [/^enter/, "refine(target, methods, fn)", "sinon.stub", 0.33],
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
  [/^program/, "using", "plain", 1.02],
];

export const overheadTable = (results) =>
  table(
    ["work", "contender", "baseline", "ratio", "goal"],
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
          ratio(a.ns / b.ns, goal),
          goal ? `${goal}×` : "",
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

export function sizeTable(sizes) {
  const groups = new Map();
  for (const size of sizes) {
    const isAlone = size.kind === "all" || size.name === "toObject";
    const group = size.kind === "pure" ? "any other pure function" : "one feature";
    const label = isAlone ? `\`${size.name}\`` : group;
    groups.set(label, [...(groups.get(label) ?? []), size]);
  }
  return table(
    ["import", "bytes", "limit"],
    [...groups].map(([label, members]) => {
      const bytes = members.map((member) => member.bytes);
      const span = [...new Set([Math.min(...bytes), Math.max(...bytes)])].join(" to ");
      return [label, span, members[0].limit];
    }),
  );
}

export const typeCheckingLine = ([without, withAll]) =>
  `\`tsc\` takes ${Math.round(without)} ms without \`augmented/all\` and ${Math.round(withAll)} ms with it: ` +
  `${ratio(withAll / without, 1.1)}, against a goal of 1.1×.`;

/** Rows of two measurements in one unit. `goal` is for their ratio, and `most` for their difference. */
export const pairTable = (rows) =>
  table(
    ["work", "measured", "baseline", "result", "goal"],
    rows.map(({ title, unit, ours, baseline, goal, most }) => {
      const more = `${Math.round(ours - baseline).toLocaleString("en")} ${unit} more`;
      return [
        title,
        `${Math.round(ours).toLocaleString("en")} ${unit}`,
        `${Math.round(baseline).toLocaleString("en")} ${unit}`,
        most ? (ours - baseline <= most ? more : `**${more}**`) : ratio(ours / baseline, goal),
        most ? `${most.toLocaleString("en")} ${unit}` : goal ? `${Number(goal.toFixed(2))}×` : "",
      ];
    }),
  );
