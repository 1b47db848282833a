const [WIDTH, LEFT, ROW, TOP] = [760, 250, 28, 46];
const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16];

/** Bars from a line at 1×, on a log scale. `speedup` is the peer's time over ours. */
export function chart(rows) {
  const height = TOP + rows.length * ROW + 30;
  const x = (speedup) => {
    const share = Math.log(speedup / TICKS[0]) / Math.log(TICKS.at(-1) / TICKS[0]);
    return Math.round(LEFT + Math.min(Math.max(share, 0), 1) * (WIDTH - LEFT - 130));
  };
  const grid = TICKS.map(
    (tick) =>
      `<path d="M${x(tick)} ${TOP - 6}V${height - 30}" stroke="${tick === 1 ? "#333" : "#ddd"}"/>` +
      `<text x="${x(tick)}" y="${height - 12}" text-anchor="middle">${tick}×</text>`,
  );
  const bars = rows.map(({ title, peer, speedup }, index) => {
    const y = TOP + index * ROW;
    const [from, to] = [x(1), x(speedup)].sort((a, b) => a - b);
    return (
      `<text x="${LEFT - 12}" y="${y + 14}" text-anchor="end">${title}</text>` +
      `<rect x="${from}" y="${y}" width="${to - from}" height="18" fill="${speedup >= 1 ? "#2b7a5b" : "#b5533c"}"/>` +
      `<text x="${to + 6}" y="${y + 14}">${speedup.toFixed(2)}× ${peer}</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13" fill="#222">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    `<text x="16" y="24" font-weight="bold">Speed beside the fastest peer with the same result. To the right is faster.</text>`,
    ...grid,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
