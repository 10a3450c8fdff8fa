// The answer for one typed system, from the strip formula, a table or the mixed theorem.
import { inThePlane, standardForm, withOneMultiplicity } from "./cremona.js";
import { expectedDimension, nameOf, ordered, stripDimension } from "./systems.js";
import { isSystem, listedSystem, matching, mixedProofs, runs } from "./tables.js";

// The runs whose theorem is about this system, each with its row if it has one. The run of the
// system's own kind comes first.
function tablesOf(system) {
  const { n, a, m, plane } = system;
  return runs
    .filter((run) => run.m === m && (!run.plane || (n === 1 && a === 0)))
    .sort((run, other) => (other.plane === plane) - (run.plane === plane))
    .map((run) => [run, matching(run, isSystem(system))]);
}

// For one multiplicity. Coq's theorems are named only for the very system that was typed.
function byFormulaOrTable(system, isTyped) {
  const { b, m, r } = system;
  if (b <= m + 1) {
    const coq = isTyped && runs.some((run) => run.coq_strip) ? " (checked by Coq)" : "";
    return {
      dim: stripDimension(system),
      reason: `by the strip formula${coq}`,
      remark: "it lies in the strip, which the tables on surfaces leave out",
    };
  }
  const [run, indices] = tablesOf(system).find(([run]) => run.proved) ?? [];
  if (!run) return null;
  const coq = run.coq && isTyped && (!run.plane || r >= 9) ? "; checked by Coq" : "";
  return {
    dim: indices.length > 0 ? listedSystem(run, indices[0]).dim : expectedDimension(system),
    reason: `by the certificate for m = ${m} (${run.verification}${coq})`,
    remark: "no table has it under this name",
  };
}

// The theorem on surfaces bounds only the third multiplicity of a plane system. A run for the plane
// alone bounds them all, and says nothing on other surfaces.
function byMixedTheorem(standard, steps) {
  const remark = "the theorem for mixed multiplicities needs no table";
  if (!standard) return { dim: -1n, reason: "by lines and Cremona maps", remark };
  const covers = ({ m, surfaces }) =>
    standard.n === 1 ? m >= (surfaces ? standard.third : standard.m) : surfaces && m >= standard.m;
  const run = mixedProofs.find(covers);
  if (!run) return null;
  const coq = run.coq ? "; checked by Coq for standard systems" : "";
  return {
    dim: expectedDimension(standard),
    reason: `by ${steps}the certificate for multiplicities up to ${run.m} (${run.verification}${coq})`,
    remark,
  };
}

// On F_n with n >= 2.
function isStandard({ b, m, points: [[, count], [next] = [0]] }) {
  return b >= m + (count > 1 ? m : next);
}

// The first of these systems that a formula or a table decides, with the words for how it arose.
function byFirstOf(systems, words) {
  for (const system of systems) {
    const found = byFormulaOrTable(system, false);
    if (found) return { ...found, other: `${words} ${nameOf(system)}.` };
  }
  return null;
}

// Null, if this report has no proof for it.
function proofFor(typed, own, renamed) {
  const direct = own && byFormulaOrTable(own, own === typed);
  const plane = inThePlane(typed);
  if (direct) return direct;
  if (!plane) return isStandard(typed) ? byMixedTheorem(typed, "") : null;
  const standard = standardForm(plane.degree, plane.points);
  return (
    (mixedProofs.length > 0 && byMixedTheorem(standard, "lines, Cremona maps and ")) ||
    byFirstOf(renamed, "That is") ||
    (standard &&
      byFirstOf(withOneMultiplicity(standard.b, standard.points), "Lines and Cremona maps lead to"))
  );
}

// It gives the answer, the table's row for the system if there is one, and otherwise a remark. A
// special system without such a row is `unlisted`.
export function searchForSystem(typed) {
  const own = typed.points.length === 1 ? ordered(typed) : null;
  const plane = inThePlane(typed);
  const renamed = plane ? withOneMultiplicity(plane.degree, plane.points) : [];
  const rowsOf = (system) => tablesOf(system).filter(([, indices]) => indices.length > 0);
  const listed = [own ?? [], renamed].flat().find((system) => rowsOf(system).length > 0);
  const found = listed ? rowsOf(listed).slice(0, 1) : [];
  const proof = proofFor(typed, own, renamed);
  const sentences = new Set([`Read as ${nameOf(typed)}.`]);
  if (own && own !== typed)
    sentences.add(`On F_0, a and b can be swapped: that is ${nameOf(own)}.`);
  if (listed && listed !== own) sentences.add(`That is ${nameOf(listed)}.`);
  if (!proof) {
    const what = own ? `m = ${own.m}` : "these multiplicities";
    sentences.add(`This report has no proof for ${what} there. Run: hirz dim '${nameOf(typed)}'`);
    return { answer: [...sentences].join(" "), remark: "this report has no proof for it", found };
  }
  const { dim, reason, other } = proof;
  const edim = expectedDimension(typed);
  const isSpecial = dim > edim;
  if (other) sentences.add(other);
  sentences.add(
    `Dimension ${dim}, expected ${edim}: ${isSpecial ? "special" : "non-special"}, ${reason}.`,
  );
  return {
    answer: [...sentences].join(" "),
    remark: listed ? "" : isSpecial ? proof.remark : "it is not special",
    found,
    unlisted: isSpecial && !listed ? { ...typed, edim, dim } : null,
  };
}
