// The finder: it answers for one system, or filters the tables. The address holds the search.
import { standardForm } from "./cremona.js";
import { expectedDimension, nameOf, ordered, parseSystem, stripDimension } from "./systems.js";
import { csvOf, isSystem, listedSystem, matching, mixedProofs, runs } from "./tables.js";

const field = (id) => document.getElementById(id);
const rangeNames = { m: "m", n: "n", b: "b or d", r: "r" };
const filters = [...Object.keys(rangeNames), "kind"];
const inputs = ["system", ...filters];
const firstRows = 100;
let shown = firstRows;
let selections = [];

// Null, unless a proof of the mixed theorem covers it. L_1(a,b; ...) is L(a+b; a, ...).
function byMixedTheorem({ n, a, b, points }) {
  if (n !== 1 || mixedProofs.length === 0) return null;
  const standard = standardForm(a + b, [[a, 1], ...points]);
  if (!standard) return { dim: -1n, reason: "by lines and Cremona maps" };
  const run = mixedProofs.find(({ m }) => m >= standard.m);
  if (!run) return null;
  const coq = run.coq ? "; checked by Coq for standard systems" : "";
  return {
    dim: expectedDimension(standard),
    reason: `by lines, Cremona maps and the certificate for multiplicities up to ${run.m} (${run.verification}${coq})`,
  };
}

// A search gives the runs with the indices of their rows, a remark on them, and perhaps an answer.
function searchForSystem(text) {
  const typed = parseSystem(text);
  if (!typed) {
    return {
      answer:
        "This page cannot read that. Type a system as in L_8(2,8;6^15) or L(10;4^6,2^2). The command hirz dim reads many more.",
      remark: "the system cannot be read",
      found: [],
    };
  }
  const system = ordered(typed);
  const { n, a, b, m, r } = system;
  const expected = expectedDimension(system);
  const read = `Read as ${nameOf(typed)}.`;
  const verdict = (dim) =>
    `${read} Dimension ${dim}, expected ${expected}: ${dim > expected ? "special" : "non-special"}`;
  const isUniform = system.points.length === 1;
  const covering = runs.filter(
    (run) => isUniform && run.m === m && (!run.plane || (n === 1 && a === 0)),
  );
  const found = covering.map((run) => [run, matching(run, isSystem(system))]);
  const isListed = found.some(([, indices]) => indices.length > 0);
  if (isUniform && b <= m + 1) {
    // Coq's theorem takes a >= b on F_0.
    const isChecked = system === typed && runs.some((run) => run.coq_strip);
    const coq = isChecked ? " (checked by Coq)" : "";
    return {
      answer: `${verdict(stripDimension(system))}, by the strip formula${coq}.`,
      remark: isListed ? "" : "it lies in the strip, which the tables on surfaces leave out",
      found,
    };
  }
  const proofs = found.filter(([run]) => run.proved);
  const [run, indices] = proofs.find(([run]) => run.plane === system.plane) ?? proofs[0] ?? [];
  const mixed = !run && byMixedTheorem(system);
  if (mixed) {
    return {
      answer: `${verdict(mixed.dim)}, ${mixed.reason}.`,
      remark: "the theorem for mixed multiplicities needs no table",
      found: [],
    };
  }
  if (!run) {
    const what = isUniform ? `m = ${m}` : "these multiplicities";
    return {
      answer: `${read} This report has no proof for ${what} there. Run: hirz dim '${nameOf(typed)}'`,
      remark: "this report has no proof for it",
      found,
    };
  }
  const dim = indices.length > 0 ? listedSystem(run, indices[0]).dim : expected;
  const coq = run.coq && system === typed && (!run.plane || r >= 9) ? "; checked by Coq" : "";
  return {
    answer: `${verdict(dim)}, by the certificate for m = ${m} (${run.verification}${coq}).`,
    remark: isListed ? "" : "it is not special",
    found,
  };
}

// Null, if it cannot be read. A filter that is empty or switched off lets everything pass.
function rangeOf(id) {
  const text = field(id).value.trim();
  if (text === "" || field(id).disabled) return { low: 0, high: Number.POSITIVE_INFINITY };
  const found = /^(\d+)(?:\s*(?:\.\.|-)\s*(\d+))?$/.exec(text);
  const range = found && { low: Number(found[1]), high: Number(found[2] ?? found[1]) };
  return range && range.low <= range.high ? range : null;
}

// What the tables leave out of the filter's range, so that no gap passes for an absence.
function gapsOf(ranges, places, chosen) {
  const gaps = [];
  for (const plane of places) {
    const proved = chosen.filter((run) => run.plane === plane && run.proved).length;
    const wanted = ranges.m.high - ranges.m.low + 1;
    const where = plane ? "in the plane" : "on surfaces";
    if (Number.isFinite(wanted) ? proved < wanted : proved === 0 && places.length === 1)
      gaps.push(`this report has no proof ${where} for ${proved > 0 ? "some of " : ""}these m`);
  }
  if (chosen.some((run) => !run.plane && ranges.b.low <= run.m + 1))
    gaps.push("on surfaces, the strip b \u2264 m+1 is not listed");
  return gaps;
}

function searchByFilters() {
  const ranges = Object.fromEntries(Object.keys(rangeNames).map((id) => [id, rangeOf(id)]));
  const unread = Object.keys(ranges).filter((id) => !ranges[id]);
  if (unread.length > 0) {
    const remark = `the filter for ${rangeNames[unread[0]]} cannot be read. Type a number, or a range such as 6..8`;
    return { remark, found: [], unread };
  }
  const kind = field("kind").value;
  const places = { surface: [false], plane: [true] }[kind] ?? [false, true];
  const holds = (id, value) => value >= ranges[id].low && value <= ranges[id].high;
  const passes = (n, _a, b, r, reasons) =>
    holds("n", n) && holds("b", b) && holds("r", r) && (kind !== "nef" || reasons?.[2]);
  const chosen = runs.filter((run) => holds("m", run.m) && places.includes(run.plane));
  const gaps = gapsOf(ranges, places, chosen);
  if (kind === "nef" && chosen.some((run) => !run.reasons))
    gaps.push("some of these tables are too long for this page to know what is nef");
  return {
    remark: gaps.join("; "),
    found: chosen.map((run) => [run, matching(run, passes)]),
    isCovered: chosen.some((run) => run.proved && (run.plane || ranges.b.high > run.m + 1)),
  };
}

// Every cell is plain text, so that a copy of the row is read by hirz dim --file.
function addRow(body, run, index) {
  const system = listedSystem(run, index);
  const [witness, sum, nef] = run.reasons?.[index] ?? ["", null, null];
  const missing = sum === null ? `run: hirz dim --explain '${nameOf(system)}'` : "none was proved";
  const line = body.insertRow();
  const nefWord = nef === null ? "?" : nef ? "yes" : "no";
  [nameOf(system), system.edim, system.dim, sum || missing, nefWord, witness].forEach(
    (value, i) => {
      const cell = line.insertCell();
      cell.append(value);
      if (i === 0 || i === 3 || i === 5) cell.className = "words";
    },
  );
}

function countLine(count, { remark, isCovered }) {
  if (count === 0 && isCovered)
    return `No listed special system passes the filters${remark ? `. But ${remark}` : ""}.`;
  if (count === 0) return `Nothing is listed: ${remark || "this report has no proof there"}.`;
  const cut = count > shown ? `; the first ${shown} are shown` : "";
  return `${count} listed${cut}${remark ? `. Note that ${remark}.` : ""}`;
}

function update() {
  const typed = field("system").value.trim();
  for (const id of filters)
    field(id).disabled = typed !== "" || (id === "n" && field("kind").value === "plane");
  field("off").hidden = typed === "";
  const result = typed ? searchForSystem(typed) : searchByFilters();
  for (const id of filters) field(id).setAttribute("aria-invalid", !!result.unread?.includes(id));
  selections = result.found;
  const body = field("found");
  body.replaceChildren();
  let count = 0;
  for (const [run, indices] of selections) {
    for (const index of indices.slice(0, Math.max(shown - count, 0))) addRow(body, run, index);
    count += indices.length;
  }
  field("answer").textContent = result.answer ?? "";
  field("count").textContent = countLine(count, result);
  field("partial").hidden = !selections.some(([run, indices]) => !run.reasons && indices.length);
  field("more").hidden = count <= shown;
  field("download").disabled = count === 0;
}

function readAddress() {
  const linked = new URLSearchParams(location.hash.slice(1));
  for (const id of inputs) field(id).value = linked.get(id) ?? "";
  if (field("kind").selectedIndex < 0) field("kind").value = "";
  shown = firstRows;
  update();
}

function writeAddress() {
  const filled = inputs.map((id) => [id, field(id).value]).filter(([, value]) => value !== "");
  history.replaceState(null, "", `#${new URLSearchParams(filled)}`);
}

function download() {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([csvOf(selections)], { type: "text/csv" }));
  link.download = "special-systems.csv";
  link.click();
}

for (const id of inputs) {
  field(id).addEventListener("input", () => {
    shown = firstRows;
    update();
    writeAddress();
  });
}
field("more").addEventListener("click", () => {
  shown *= 2;
  update();
});
field("download").addEventListener("click", download);
addEventListener("hashchange", readAddress);
readAddress();
