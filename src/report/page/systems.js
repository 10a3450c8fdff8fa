// One system: reading it, and the two formulas for its dimension.
// A system is { plane, n, a, b, m, r }; in the plane, n is 1, a is 0, and b is the degree. A typed
// one also has `points`: each multiplicity with its count. Then m is the largest, and r counts all.

// Only what hirz too passes over is taken out. No blank is, so two numbers never join.
function plainSpelling(text) {
  const raised = "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079";
  const digits = (word) => word.normalize("NFKC");
  return text
    .replace(/\\mathcal *(?:L|\{L\})|\u2112/g, "L")
    .replace(/\\times/g, "\u00d7")
    .replace(/\\[,; ]|\\left|\\right|[$\u00a0]/g, " ")
    .replace(new RegExp(`[${raised}]+`, "g"), (word) => `^{${digits(word)}}`)
    .replace(/[\u2080-\u2089]+/g, (word) => `_{${digits(word)}}`)
    .replace(/ *([^\d ]) */g, "$1")
    .trim();
}

// "6^15", "6^{×15}", "6×15", "4,2^3" or "2 2 2". Null, if it cannot be read.
function parsePoints(text) {
  const counts = new Map();
  for (const item of text.split(/,| +/)) {
    const found = /^([1-9]\d*)(?:(?:\^\u00d7?|\u00d7)(\d+)|\^\{\u00d7?(\d+)\})?$/.exec(item);
    if (!found) return null;
    const m = Number(found[1]);
    counts.set(m, (counts.get(m) ?? 0) + Number(found[2] ?? found[3] ?? 1));
  }
  const points = [...counts].filter(([, count]) => count > 0).sort(([m], [other]) => other - m);
  const r = points.reduce((sum, [, count]) => sum + count, 0);
  return r > 0 ? { m: points[0][0], r, points } : null;
}

// Each gives n, a and b, or for the plane only b. The rest of what hirz reads is refused here.
const systemForms = [
  /^L?\((?<b>\d+);(?<points>[^;]*)\)$/i,
  /^\[(?<b>\d+);(?<points>[^;]*)\]$/,
  /^L_?(?<n>\d+|\{\d+\})\((?<a>\d+),(?<b>\d+);(?<points>[^;]*)\)$/i,
  /^L_\{\((?<a>\d+),(?<b>\d+)\)\}\((?<points>[^;]*)\)$/i,
  /^L_?(?<b>\d+|\{\d+\})\((?<points>[^;, ]*)\)$/i,
];

export function parseSystem(text) {
  const plain = plainSpelling(text);
  const parts = systemForms.map((form) => form.exec(plain)).find(Boolean)?.groups;
  const points = parts && parsePoints(parts.points);
  if (!points) return null;
  const plane = parts.a === undefined;
  const [n, a, b] = [parts.n ?? (plane ? "1" : "0"), parts.a ?? "0", parts.b].map((word) =>
    Number(word.replace(/[{}]/g, "")),
  );
  const fits = Math.max(n, a, b) <= 1e6 && points.m <= 1e4 && points.r <= 1e7;
  // A copy from a PDF may have turned 4^10 into 410.
  const mayLackPowers = !/[\^\u00d7]/.test(plain) && points.m > 2 * (plane ? b : a + (n + 1) * b);
  return fits && !mayLackPowers ? { plane, n, a, b, ...points } : null;
}

// As hirz prints it.
export function nameOf({ plane, n, a, b, m, r, points = [[m, r]] }) {
  const list = points.map(([value, count]) => (count === 1 ? value : `${value}^${count}`)).join();
  return plane ? `L(${b};${list})` : `L_${n}(${a},${b};${list})`;
}

// On F_0, the tables and the strip formula take a >= b.
export function ordered(system) {
  return system.n === 0 && system.a < system.b ? { ...system, a: system.b, b: system.a } : system;
}

export function expectedDimension(system) {
  const [n, a, b] = [system.n, system.a, system.b].map(BigInt);
  let virtual = (n * b * (b + 1n)) / 2n + (a + 1n) * (b + 1n) - 1n;
  for (const [m, count] of system.points ?? [[system.m, system.r]])
    virtual -= BigInt(count) * BigInt((m * (m + 1)) / 2);
  return virtual < -1n ? -1n : virtual;
}

export function stripDimension({ n, a, b, m, r }) {
  const p = r <= n ? n - r : Math.ceil((n - r) / 2);
  const q = n - r - p;
  const sum = (u, v) => {
    let total = 0n;
    for (let i = 0; i <= v; ++i) total += BigInt(Math.max(0, u + i * p + (v - i) * q + 1));
    return total;
  };
  if (b <= m) return sum(a - r * (m - b), b) - 1n;
  const first = sum(a + r, b) - BigInt(r);
  const second = sum(a + n, m);
  return (first > second ? first : second) - 1n;
}
