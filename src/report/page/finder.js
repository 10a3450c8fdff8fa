// The finder: it answers for one system, or filters the tables. The address holds the search.
import { searchForSystem } from "./answers.js";
import { nameOf, parseSystem } from "./systems.js";
import { csvOf, listedSystem, matching, runs, withoutRepeats } from "./tables.js";

const field = (id) => document.getElementById(id);
const rangeNames = { m: "m", n: "n", b: "b or d", r: "r" };
const filters = [...Object.keys(rangeNames), "kind"];
const inputs = ["system", ...filters];
const firstRows = 100;
let shown = firstRows;
let selections = [];

// A search gives the runs with the indices of their rows, a remark on them, and perhaps an answer.
function searchForText(text) {
  const typed = parseSystem(text);
  if (typed) return searchForSystem(typed);
  return {
    answer:
      "This page cannot read that. Type a system as in L_8(2,8;6^15) or L(10;4^6,2^2). The command hirz dim reads many more.",
    remark: "the system cannot be read",
    found: [],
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
    found: withoutRepeats(chosen.map((run) => [run, matching(run, passes)])),
    isCovered: chosen.some((run) => run.proved && (run.plane || ranges.b.high > run.m + 1)),
  };
}

// Every cell is plain text, so that a copy of the row is read by hirz dim --file.
function addRow(body, system, [witness, sum, nef] = ["", null, null]) {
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
  return line;
}

function countLine(count, { remark, isCovered, unlisted }) {
  if (unlisted) return `It is special, but not listed: ${remark}.`;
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
  const result = typed ? searchForText(typed) : searchByFilters();
  for (const id of filters) field(id).setAttribute("aria-invalid", !!result.unread?.includes(id));
  selections = result.found;
  const body = field("found");
  body.replaceChildren();
  let count = 0;
  for (const [run, indices] of selections) {
    for (const index of indices.slice(0, Math.max(shown - count, 0)))
      addRow(body, listedSystem(run, index), run.reasons?.[index]);
    count += indices.length;
  }
  if (result.unlisted) addRow(body, result.unlisted).className = "unlisted";
  field("rows").hidden = body.rows.length === 0;
  field("answer").textContent = result.answer ?? "";
  field("count").textContent = countLine(count, result);
  field("partial").hidden = !selections.some(([run, indices]) => !run.reasons && indices.length);
  field("more").hidden = count <= shown;
  field("download").disabled = count === 0;
}

function readAddress() {
  const linked = new URLSearchParams(location.hash.slice(1));
  const isSearch = inputs.some((id) => linked.has(id));
  for (const id of inputs) field(id).value = linked.get(id) ?? "";
  if (field("kind").selectedIndex < 0) field("kind").value = "";
  shown = firstRows;
  update();
  if (isSearch) field("find").scrollIntoView();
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
// The link to the finder keeps a search that has been typed.
addEventListener("hashchange", () => (location.hash === "#find" ? writeAddress() : readAddress()));
readAddress();
