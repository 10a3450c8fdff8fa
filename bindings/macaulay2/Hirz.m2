newPackage(
    "Hirz",
    Version => "1.4",
    Headline => "linear systems with general fat points, by the program hirz",
    Keywords => {"Interfaces"},
    AuxiliaryFiles => true,
    PackageImports => {"JSON"})

export {"hirzDim", "hirzAnswers", "hirzBasis", "hirzLeastDegree", "hirzZariski", "hirzBetti", "hirzIdeal",
    "hirzContains", "hirzCurveOutside", "UpperBounds", "Explain", "BasePoints"}

-- Installed, this file is in share/Macaulay2, and the program is in bin.
installedBin = currentFileDirectory | "../../bin"
hirzProgram = null

quoted = word -> "'" | replace("'", "'\\\\''", word) | "'"

warn = text -> stderr << "-- warning: " << replace("^hirz: ", "", text) << endl

-- The lines of JSON that hirz prints. Exit 1 is an answer too: not decided. So is exit 2, where a limit has left only
-- some of the answers undecided. Some versions of Macaulay2 give 256 times the code.
runHirz = (command, flags, words) -> (
    if hirzProgram === null then
        hirzProgram = findProgram("hirz", "hirz --version --no-mpi", AdditionalPaths => {installedBin});
    result := runProgram(hirzProgram,
        demark(" ", {command, "--json --quiet --no-mpi"} | flags | {"--"} | apply(flatten {words}, quoted)),
        RaiseError => false);
    atLimit := if match(///"refused":///, result#"output") then {2, 512} else {};
    if not member(result#"return value", {0, 1, 256} | atLimit) or result#"output" == "" then error result#"error";
    scan(lines result#"error", warn);
    lines result#"output")

commaList = values -> demark(",", toString \ values)
-- Without any power, 25 could be a 2^5 that was pasted, and a single number would be for every point.
fatPointsWord = multiplicities -> commaList multiplicities | (if #multiplicities > 0 then "^1" else "")
spelled = (d, multiplicities) -> "L(" | toString d | ";" | fatPointsWord multiplicities | ")"

-- The ring k[w]/(f) behind a field, or null for QQ and ZZ/p.
quotientOf = K -> (
    if instance(K, GaloisField) then K = ambient K;
    if instance(K, PolynomialRing) and numgens K == 0 then K = coefficientRing K;
    if K === ZZ or K === QQ or isFinitePrimeField K then return null;
    isPrimeField := k -> k === QQ or isFinitePrimeField k;
    if not (instance(K, QuotientRing) and numgens K == 1 and isPrimeField coefficientRing K) then
        error "expected QQ, ZZ/p, GF q, or one root adjoined to QQ or ZZ/p";
    K)

inW = f -> if f == 0 then "0" else
    replace("\\+-", "-", demark("+", apply(listForm f, (e, c) -> toString c | "*w^" | toString e#0)))

coordinatesOf = p -> if instance(p, VisibleList) then toList p else flatten entries p

fieldOf = points -> (
    rings := unique apply(flatten apply(delete(null, points), coordinatesOf), ring) - set {ZZ};
    if #rings > 1 then rings = rings - set {QQ};
    if #rings > 1 then error "expected points over one field";
    if #rings == 0 then QQ else first rings)

-- The same, at these points of the field K; or at none, if both are null.
runAt = (command, flags, word, points, K) -> (
    if K === null and points === null then return runHirz(command, flags, word);
    if K === null then K = fieldOf points;
    Q := quotientOf K;
    flags = flags | {"--prime", toString char K};
    if Q =!= null then flags = flags | {quoted("--field=" | inW (ideal Q)_0)};
    if points === null then return runHirz(command, flags, word);
    scalar := c -> (
        if instance(c, ZZ) and char K > 0 then c = c % char K;
        if instance(c, ZZ) or instance(c, QQ) then return toString c;
        c = promote(c, K);
        if Q === null then toString c else inW lift(lift(c, Q), ambient Q));
    line := p -> if p === null then "random" else demark(",", scalar \ coordinatesOf p);
    file := temporaryFileName();
    file << demark("\n", line \ points) << close;
    answers := runHirz(command, flags | {"--points", quoted file}, word);
    removeFile file;
    answers)

hirzAnswers = method(Options => {Explain => false, BasePoints => null})
hirzAnswers String := opts -> system ->
    fromJSON \ runAt("dim", if opts.Explain then {"--explain"} else {}, system, opts.BasePoints, null)

hirzDim = method(Options => {BasePoints => null})
hirzDim String := opts -> system -> (
    answers := hirzAnswers(system, BasePoints => opts.BasePoints);
    if #answers != 1 then error "expected one system; hirzAnswers takes a range";
    answer := first answers;
    if answer#"lower" != answer#"upper" then
        error("not decided: the dimension is from ", toString answer#"lower", " to ", toString answer#"upper");
    if answer#"cited" then stderr << "-- hirz: cited from a theorem, not computed" << endl;
    answer#"lower")
hirzDim(ZZ, List) := opts -> (d, multiplicities) -> hirzDim(spelled(d, multiplicities), opts)
hirzDim(ZZ, Sequence, List) := opts -> (n, ab, multiplicities) ->
    hirzDim("L_" | toString n | "(" | commaList toList ab | ";" | fatPointsWord multiplicities | ")", opts)

hirzLeastDegree = method(Options => {BasePoints => null})
hirzLeastDegree List := opts -> multiplicities -> (
    answer := fromJSON first runAt("hilbert", {}, fatPointsWord multiplicities, opts.BasePoints, null);
    if not instance(answer#"least_degree", ZZ) then error "not decided";
    if answer#"cited" then stderr << "-- hirz: in part cited from a theorem" << endl;
    answer#"least_degree")

-- The numbers of a basis are read as Macaulay2's own lists, since fromJSON is slow, and its newer
-- versions refuse integers of over 64 bits. They end the JSON, and a fraction is a string there.
basisLists = json -> (
    text := substring(json, first first regex(///"monomials":///, json));
    text = replace(///"[a-z]+":|"|\}$///, "", text);
    toSequence value("{" | replace("\\]", "}", replace("\\[", "{", text)) | "}"))

-- A row times a matrix. Macaulay2 copies a sum for each term that it adds, so halves are quicker.
productByHalves = (row, M) -> (
    n := numcols row;
    if n <= 12 then row * M
    else sum({toList(0..n//2-1), toList(n//2..n-1)}, half -> productByHalves(row_half, M^half)))

-- The list of integers of this key, or null.
integersAt = (key, json) -> (
    found := select("\"" | key | ///":\[([-0-9,]*)\]///, "{$1}", json);
    if #found > 0 then value first found)

requireRing = (R, variables) ->
    if coefficientRing R === ZZ or not member(numgens R, variables) then
        error("expected a ring in ", demark(" or ", toString \ variables), " variables over a field")

-- The curves and the points of one answer. A monomial factor clears the negative powers of a polygon.
curvesIn = (json, R) -> (
    K := coefficientRing R;
    (monomials', points, rows) := basisLists json;
    -- With a root, each number is the list of its coefficients.
    generator' := if quotientOf K =!= null then promote((quotientOf K)_0, K);
    scalar := c -> if generator' === null then promote(c, K) else sum(#c, k -> promote(c#k, K) * generator'^k);
    least := apply(2, k -> min prepend(0, apply(monomials', e -> e#k)));
    w := integersAt("weights", json);
    degrees' := integersAt("degrees", json);
    if w === null then (w, degrees') = ({1, 1, 1}, toList(#rows : max prepend(0, sum \ monomials')));
    ofDegree := d -> (
        used := positions(monomials', e -> w#0 * e#0 + w#1 * e#1 <= d);
        terms := apply(monomials'_used, e -> R_(take(append(e - least, (d - w#0 * e#0 - w#1 * e#1) // w#2), numgens R)));
        own := apply(rows_(positions(degrees', d' -> d' == d)), row -> row_used);
        combined := table' -> productByHalves(matrix {terms}, promote(transpose matrix table', R));
        flatten entries(
            if generator' === null then combined own
            else sum(#(own#0#0), k -> promote(generator'^k, R) * combined applyTable(own, c -> c#k))));
    (flatten apply(unique degrees', ofDegree), apply(points, p -> (scalar \ p) | (if #p < numgens R then {1_K} else {}))))

-- Here and below, --no-extension keeps the curves over the caller's own field.
hirzBasis = method(Options => {BasePoints => null})
hirzBasis(String, PolynomialRing) := opts -> (system, R) -> (
    requireRing(R, {2, 3});
    json := first runAt("basis", {"--no-extension"}, system, opts.BasePoints, coefficientRing R);
    if match(///^\{"system":"[^"]* on P\(///, json) then requireRing(R, {3})
    else if numgens R == 3 and not match(///^\{"system":"L\([^ "]*"///, json) then error "expected two variables outside the plane";
    if match(///"exceeds_general":true///, json) then warn first select(///"summary":"([^"]*)"///, "$1", json);
    curvesIn(json, R))

hirzZariski = method()
hirzZariski String := system -> (
    answers := runHirz("zariski", {}, system);
    if #answers != 1 then error "expected one class";
    answer := fromJSON first answers;
    if not answer#?"negative" then error("not decided", if answer#"nef" === false then "; the class is not nef" else "");
    if answer#"rests_on" != "proof" then warn "this rests on the conjecture of Segre, Harbourne, Gimigliano and Hirschowitz";
    class' := c -> (if instance(c#"degree", List) then toSequence c#"degree" else c#"degree", c#"multiplicities");
    hashTable {
        "nef" => answer#"nef",
        "rests_on" => answer#"rests_on",
        "standard" => if instance(answer#"standard", String) then answer#"standard",
        "positive" => if instance(answer#"positive", HashTable) then class' answer#"positive",
        "negative" => tally flatten apply(answer#"negative", c -> toList(c#"times" : class' c))})
hirzZariski(ZZ, List) := (d, multiplicities) -> hirzZariski spelled(d, multiplicities)

hirzBetti = method(Options => {BasePoints => null, UpperBounds => false})
hirzBetti List := opts -> multiplicities -> (
    answer := fromJSON first runAt("betti", {}, fatPointsWord multiplicities, opts.BasePoints, null);
    if not answer#"exact" and not opts.UpperBounds then error "not decided; UpperBounds => true gives the upper bounds";
    column := (i, counts) -> apply(counts, c -> (i, {c#0}, c#0) => c#1);
    new BettiTally from column(0, {{0, 1}}) | column(1, answer#"generators") | column(2, answer#"syzygies"))

hirzIdeal = method(Options => {BasePoints => null})
hirzIdeal(List, PolynomialRing) := opts -> (multiplicities, R) -> (
    requireRing(R, {3});
    flags := {"--generators", "--no-extension"};
    ideal first curvesIn(first runAt("basis", flags, fatPointsWord multiplicities, opts.BasePoints, coefficientRing R), R))

containment = (m, r, points, K) -> first runAt("contains", {"--no-extension"}, {toString m, toString r}, points, K)

hirzContains = method()
hirzContains(ZZ, ZZ, List) := (m, r, points) -> match(///"contained":true///, containment(m, r, points, null))

hirzCurveOutside = method()
hirzCurveOutside(ZZ, ZZ, List, PolynomialRing) := (m, r, points, R) -> (
    requireRing(R, {3});
    curves := first curvesIn(containment(m, r, points, coefficientRing R), R);
    if #curves > 0 then first curves)

beginDocumentation()

load "./Hirz/documentation.m2"
load "./Hirz/tests.m2"
