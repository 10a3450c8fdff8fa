// The finder. It reads the JSON of the element "data".
"use strict";
const runs = JSON.parse(document.getElementById("data").textContent);
const field = (id) => document.getElementById(id);
const inputs = ["system", "m", "n", "b", "r", "kind"];
let shown = 100;

// See finder_table.cpp. Each system becomes n, a, b, r and dim - edim.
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
function matching(run, test) {
  run.rows ??= unpack(run);
  const { rows } = run;
  const found = [];
  for (let i = 0; i < run.count; ++i) {
    if (test(rows[5 * i], rows[5 * i + 1], rows[5 * i + 2], rows[5 * i + 3], run.reasons?.[i]))
      found.push(i);
  }
  return found;
}

function expectedDimension(system) {
  const [n, a, b, m, r] = [system.n, system.a, system.b, system.m, system.r].map(BigInt);
  const virtual = (n * b * (b + 1n)) / 2n + (a + 1n) * (b + 1n) - 1n - (r * m * (m + 1n)) / 2n;
  return virtual < -1n ? -1n : virtual;
}

function typeset(text) {
  const span = document.createElement("span");
  span.className = "math";
  span.textContent = text;
  span.innerHTML = span.innerHTML
    .replace(/_(\d+)/g, "<sub>$1</sub>")
    .replace(/\^(\d+)/g, "<sup>$1</sup>")
    .replace(/L/g, "<i>L</i>")
    .replace(/-/g, "\u2212");
  return span;
}

function nameOf(run, [n, a, b, r]) {
  return run.plane ? `L(${b};${run.m}^${r})` : `L_${n}(${a},${b};${run.m}^${r})`;
}

function parseSystem(text) {
  const raised = "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079";
  const plain = text
    .replace(new RegExp(`[${raised}]+`, "g"), "^$&")
    .normalize("NFKC")
    .replace(/\\mathcal|\\times|\\[,;]|[\s{}$\u00d7]/g, "");
  const found = /^L?(?:_?(\d{1,7})\((\d{1,7}),|\()(\d{1,7});(\d{1,5})(?:\^(\d{1,8}))?\)$/i.exec(
    plain,
  );
  if (!found) return null;
  const plane = found[1] === undefined;
  const [n, a, b, m, r] = [found[1] ?? 1, found[2] ?? 0, found[3], found[4], found[5] ?? 1].map(
    Number,
  );
  return n === 0 && a < b ? { plane, n, a: b, b: a, m, r } : { plane, n, a, b, m, r };
}

function stripDimension({ n, a, b, m, r }) {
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

function answer(system) {
  const [n, a, b, m, r] = [system.n, system.a, system.b, system.m, system.r].map(BigInt);
  const expected = expectedDimension(system);
  const verdict = (dim) =>
    `Dimension ${dim}, expected ${expected}: ${dim > expected ? "special" : "non-special"}`;
  if (b <= m + 1n && m > 0n) return `${verdict(stripDimension(system))}, by the strip formula.`;
  const covers = (run) =>
    run.proved && run.m === system.m && (!run.plane || (n === 1n && a === 0n));
  const run = runs.find((run) => covers(run) && run.plane === system.plane) ?? runs.find(covers);
  if (!run) return `This report has no proof for m = ${m} there. hirz dim decides single systems.`;
  const [index] = matching(run, isSystem(system));
  const excess = index === undefined ? 0 : run.rows[5 * index + 4];
  const coq = run.coq && (!run.plane || r >= 9n) ? "; checked by Coq" : "";
  return `${verdict(expected + BigInt(excess))}, by the certificate for m = ${m} (${run.verification}${coq}).`;
}

function isSystem(system) {
  return (n, a, b, r) => n === system.n && a === system.a && b === system.b && r === system.r;
}

function rangeOf(id) {
  const text = field(id).value.trim();
  const found = /^(\d+)(?:\s*(?:\.\.|-)\s*(\d+))?$/.exec(text);
  if (text === "") return () => true;
  const [low, high] = found ? [+found[1], +(found[2] ?? found[1])] : [1, 0];
  return (value) => value >= low && value <= high;
}

function addRow(body, run, index) {
  const [n, a, b, r, excess] = run.rows.subarray(5 * index, 5 * index + 5);
  const expected = expectedDimension({ n, a, b, m: run.m, r });
  const [witness, sum, nef] = run.reasons?.[index] ?? ["", null, null];
  const reason = sum === null ? "not on this page" : "none was proved";
  const line = body.insertRow();
  [
    typeset(nameOf(run, [n, a, b, r])),
    expected,
    expected + BigInt(excess),
    sum ? typeset(sum) : reason,
    nef === null ? "?" : nef ? "yes" : "no",
    witness,
  ].forEach((value, i) => {
    const cell = line.insertCell();
    cell.append(value);
    if (i === 0 || i === 3 || i === 5) cell.className = "words";
  });
}

function update() {
  const typed = field("system").value.trim();
  const system = parseSystem(typed);
  const kind = field("kind").value;
  field("answer").textContent = system
    ? answer(system)
    : typed && "Type a system with one multiplicity, as in L_8(2,8;6^15) or L(4;2^5).";
  const [m, n, b, r] = ["m", "n", "b", "r"].map(rangeOf);
  const body = field("found");
  body.replaceChildren();
  const passes = (ownN, _a, ownB, ownR, reasons) =>
    n(ownN) && b(ownB) && r(ownR) && (kind !== "nef" || reasons?.[2]);
  let count = 0;
  let unexplained = false;
  for (const run of runs) {
    if (system ? run.m !== system.m : !m(run.m) || kind === (run.plane ? "surface" : "plane"))
      continue;
    unexplained ||= !run.reasons;
    const found = matching(run, system ? isSystem(system) : passes);
    for (const index of found.slice(0, Math.max(shown - count, 0))) addRow(body, run, index);
    count += found.length;
  }
  field("partial").hidden = !unexplained;
  field("count").textContent =
    `${count} listed${count > shown ? `; the first ${shown} are shown` : ""}`;
  field("more").hidden = count <= shown;
}

const linked = new URLSearchParams(location.hash.slice(1));
for (const id of inputs) {
  field(id).value = linked.get(id) ?? "";
  field(id).addEventListener("input", () => {
    shown = 100;
    update();
  });
}
field("more").addEventListener("click", () => {
  shown *= 2;
  update();
});
update();
