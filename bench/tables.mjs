// Turns measurements into the tables of docs/performance.md, and holds the goals.
const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
const ratio = (value, goal = Infinity) =>
  value <= goal ? `${value.toFixed(2)}×` : `**${value.toFixed(2)}×**`;
const time = (ns) =>
  ns < 1000 ? `${Number(ns.toPrecision(3))} ns` : `${Number((ns / 1000).toPrecision(3))} µs`;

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
  [/^refined/, "using", "plain", 2],
  [/^unrefined/, "using", "plain", 1.3],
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

export const scalingTable = (results) =>
  table(
    ["work", "from size", "time", "memory"],
    results.map(({ title, size, time, memory }) => [
      title,
      size.toLocaleString("en"),
      ratio(time, 12),
      ratio(memory, 12),
    ]),
  );

export function sizeTable(sizes) {
  const groups = new Map();
  for (const size of sizes) {
    const misses = size.bytes >= size.goal;
    const isAlone = misses || size.kind === "all" || (size.kind === "pure" && size.goal > 600);
    const label = isAlone
      ? `\`${size.name}\``
      : size.kind === "pure"
        ? "any other pure function"
        : "one feature";
    groups.set(label, [...(groups.get(label) ?? []), size]);
  }
  const rank = ([label, [{ kind }]]) =>
    ["pure", "feature", "all"].indexOf(kind) + (label[0] === "`" ? 0 : 0.5);
  return table(
    ["import", "bytes", "goal"],
    [...groups]
      .sort((a, b) => rank(a) - rank(b))
      .map(([label, members]) => {
        const bytes = members.map((member) => member.bytes);
        const span = [...new Set([Math.min(...bytes), Math.max(...bytes)])].join(" to ");
        return [label, bytes[0] >= members[0].goal ? `**${span}**` : span, members[0].goal];
      }),
  );
}

export const typeCheckingLine = ([without, withAll]) =>
  `\`tsc\` takes ${Math.round(without)} ms without \`augmented/all\` and ${Math.round(withAll)} ms with it: ` +
  `${ratio(withAll / without, 1.1)}, against a goal of 1.1×.`;
