// Uses page.html as a reader with a phone would, and prints what it saw for test_page.py.
// `window.searches` is a list of objects, each with what to type into the fields.
function use(view) {
  const page = view.document;
  const field = (id) => page.getElementById(id);
  const copied = (element) => {
    view.getSelection().selectAllChildren(element);
    return view.getSelection().toString();
  };
  const overflowOf = (element) => element.scrollWidth - element.clientWidth;
  let saved = null;
  view.Blob = function Blob(parts) {
    saved = parts.join("");
  };
  view.URL.createObjectURL = () => "javascript:";
  const look = (search) => {
    const text = (id) => field(id).textContent;
    const short = field("more").hidden || search.download;
    saved = null;
    if (short) field("download").click();
    return {
      answer: text("answer"),
      count: text("count"),
      rows: copied(field("found")),
      csv: saved,
      address: view.location.hash,
      off: ["m", "n", "b", "r", "kind"].filter(
        (id) => field(id).disabled && view.getComputedStyle(field(id).parentNode).opacity < 0.6,
      ),
      overflow: overflowOf(field("rows")),
      hasTable: field("rows").offsetHeight > 0,
    };
  };
  const topOf = (element) => element.getBoundingClientRect().top;
  const answerAt = topOf(field("answer"));
  view.scrollTo(0, 0);
  const link = page.querySelector('a[href="#find"]');
  const seen = {
    answerAt,
    opening: link.parentNode.innerText,
    linkAt: topOf(link),
    linkLeadsTo: page.querySelector(link.hash).textContent,
    leastGap: Math.min(
      ...[...page.querySelectorAll("td")].map(
        (cell) => 2 * Number.parseFloat(view.getComputedStyle(cell).paddingLeft),
      ),
    ),
    overview: field("overview").innerText,
    overviewEnd: field("overview").getBoundingClientRect().bottom,
    visible: page.body.innerText,
    theorem: copied(page.querySelector(".theorem p")),
    linked: look({}),
  };
  seen.searches = window.searches.map((search) => {
    for (const id of ["system", "m", "n", "b", "r", "kind"]) field(id).value = search[id] ?? "";
    field("system").dispatchEvent(new view.Event("input"));
    return look(search);
  });
  for (const details of page.querySelectorAll("details")) details.open = true;
  seen.overflow = overflowOf(page.documentElement) + overflowOf(field("summary").parentNode);
  return seen;
}

const frame = document.querySelector("iframe");
frame.addEventListener("load", () => {
  const seen = use(frame.contentWindow);
  document.body.textContent = `@${encodeURIComponent(JSON.stringify(seen))}@`;
});
frame.src = "page.html#system=L(4;2%5E5)";
