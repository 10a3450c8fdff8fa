// The tables of special systems, from the JSON of the element "data". See finder_table.cpp.
import { expectedDimension } from "./systems.js";

const allRuns = JSON.parse(document.getElementById("data").textContent);
export const runs = allRuns.filter((run) => !run.mixed);
// These have no tables. The verified ones come first.
export const mixedProofs = allRuns
  .filter((run) => run.mixed && run.proved)
  .sort((run, other) => other.verified - run.verified);

// Each system becomes n, a, b, r and dim - edim.
function unpack({ count, packed }) {
  const rows = new Int32Array(5 * count);
  let at = 0;
  const next = () => {
    let value = 0;
    for (let scale = 1; ; scale *= 32) {
      const digit = packed.charCodeAt(at++) - 63;
      value += (digit % 32) * scale;
      if (digit < 32) return value % 2 ? -(value + 1) / 2 : value / 2;
    }
  };
  let [n, b, r, a, excess] = [0, 0, 0, 0, 0];
  for (let filled = 0; filled < rows.length; ) {
    const length = next();
    n += next();
    b += next();
    r += next();
    a += next();
    for (let i = 0; i < length; ++i) {
      excess += next();
      rows[filled++] = n;
      rows[filled++] = a + i;
      rows[filled++] = b;
      rows[filled++] = r;
      rows[filled++] = excess;
    }
  }
  return rows;
}

// The indices of the run's systems that pass the test.
export function matching(run, test) {
  run.rows ??= unpack(run);
  const { rows } = run;
  const found = [];
  for (let i = 0; i < run.count; ++i) {
    if (test(rows[5 * i], rows[5 * i + 1], rows[5 * i + 2], rows[5 * i + 3], run.reasons?.[i]))
      found.push(i);
  }
  return found;
}

export function isSystem(system) {
  return (n, a, b, r) => n === system.n && a === system.a && b === system.b && r === system.r;
}

// L(d; m^r) is L_1(0,d; m^r), so both theorems list it. The plane's row stays.
export function withoutRepeats(selections) {
  const keyOf = (run, i) => `${run.m} ${run.rows[5 * i + 2]} ${run.rows[5 * i + 3]}`;
  const inPlane = new Set(
    selections.flatMap(([run, indices]) => (run.plane ? indices.map((i) => keyOf(run, i)) : [])),
  );
  const repeats = (run, i) =>
    run.rows[5 * i] === 1 && run.rows[5 * i + 1] === 0 && inPlane.has(keyOf(run, i));
  return selections.map(([run, indices]) => [
    run,
    run.plane ? indices : indices.filter((i) => !repeats(run, i)),
  ]);
}

export function listedSystem(run, index) {
  const [n, a, b, r, excess] = run.rows.subarray(5 * index, 5 * index + 5);
  const system = { plane: run.plane, n, a, b, m: run.m, r };
  const edim = expectedDimension(system);
  return { ...system, edim, dim: edim + BigInt(excess) };
}

// With the columns of hirz report --format csv. Each selection is a run with its indices.
export function csvOf(selections) {
  const lines = ["m,n,a,b,r,edim,dim\n"];
  for (const [run, indices] of selections) {
    for (const index of indices) {
      const { m, n, a, b, r, edim, dim } = listedSystem(run, index);
      lines.push(`${m},${n},${a},${b},${r},${edim},${dim}\n`);
    }
  }
  return lines.join("");
}
