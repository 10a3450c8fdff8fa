// The finder. It reads the JSON of the element "data".
"use strict";
const runs = JSON.parse(document.getElementById("data").textContent);
const field = (id) => document.getElementById(id);
const inputs = ["system", "m", "n", "b", "r", "kind"];
let shown = 100;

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
  const virtual = (n * b * (b + 1n)) / 2n + (a + 1n) * (b + 1n) - 1n - (r * m * (m + 1n)) / 2n;
  const expected = virtual < -1n ? -1n : virtual;
  const verdict = (dim) =>
    `Dimension ${dim}, expected ${expected}: ${dim > expected ? "special" : "non-special"}`;
  if (b <= m + 1n && m > 0n) return `${verdict(stripDimension(system))}, by the strip formula.`;
  const covers = (run) =>
    run.proved && run.m === system.m && (!run.plane || (n === 1n && a === 0n));
  const run = runs.find((run) => covers(run) && run.plane === system.plane) ?? runs.find(covers);
  if (!run) return `This report has no proof for m = ${m} there. hirz dim decides single systems.`;
  const row = run.rows.find((row) => isSystem(row, system));
  const coq = run.coq && (!run.plane || r >= 9n) ? "; checked by Coq" : "";
  return `${verdict(row ? BigInt(row[5]) : expected)}, by the certificate for m = ${m} (${run.verification}${coq}).`;
}

function isSystem(row, system) {
  return row[0] === system.n && row[1] === system.a && row[2] === system.b && row[3] === system.r;
}

function rangeOf(id) {
  const text = field(id).value.trim();
  const found = /^(\d+)(?:\s*(?:\.\.|-)\s*(\d+))?$/.exec(text);
  return (value) =>
    text === "" || (found !== null && value >= +found[1] && value <= +(found[2] ?? found[1]));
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
  let count = 0;
  for (const run of runs) {
    if (system ? run.m !== system.m : !m(run.m) || kind === (run.plane ? "surface" : "plane"))
      continue;
    for (const row of run.rows) {
      if (
        system
          ? !isSystem(row, system)
          : !n(row[0]) || !b(row[2]) || !r(row[3]) || (kind === "nef" && !row[8])
      )
        continue;
      if (++count > shown) continue;
      const line = body.insertRow();
      const nef = row[8] === null ? "?" : row[8] ? "yes" : "no";
      [
        typeset(nameOf(run, row)),
        row[4],
        row[5],
        row[7] ? typeset(row[7]) : "none was proved",
        nef,
        row[6],
      ].forEach((value, i) => {
        const cell = line.insertCell();
        cell.append(value);
        if (i === 0 || i === 3 || i === 5) cell.className = "words";
      });
    }
  }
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
