newPackage(
    "Hirz",
    Version => "1.3",
    Headline => "linear systems with general fat points, by the program hirz",
    Keywords => {"Interfaces"},
    PackageImports => {"JSON"})

export {"hirzDim", "hirzAnswers", "hirzBasis", "hirzLeastDegree", "Explain", "BasePoints"}

-- Installed, this file is in share/Macaulay2, and the program is in bin.
installedBin = currentFileDirectory | "../../bin"
hirzProgram = null

quoted = word -> "'" | replace("'", "'\\\\''", word) | "'"

warn = text -> stderr << "-- warning: " << replace("^hirz: ", "", text) << endl

-- The lines of JSON that hirz prints. Exit 1 is an answer too: not decided.
runHirz = (command, flags, word) -> (
    if hirzProgram === null then
        hirzProgram = findProgram("hirz", "hirz --version --no-mpi", AdditionalPaths => {installedBin});
    result := runProgram(hirzProgram,
        demark(" ", {command, "--json --quiet --no-mpi"} | flags | {"--", quoted word}),
        RaiseError => false);
    if not member(result#"return value", {0, 1, 256}) or result#"output" == "" then error result#"error";
    scan(lines result#"error", warn);
    lines result#"output")

commaList = values -> demark(",", toString \ values)
spelled = (d, multiplicities) -> "L(" | toString d | ";" | commaList multiplicities | ")"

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
    hirzDim("L_" | toString n | "(" | commaList toList ab | ";" | commaList multiplicities | ")", opts)

hirzLeastDegree = method(Options => {BasePoints => null})
hirzLeastDegree List := opts -> multiplicities -> (
    -- A bare number would be for every point.
    word := commaList multiplicities | (if #multiplicities == 1 then "^1" else "");
    answer := fromJSON first runAt("hilbert", {}, word, opts.BasePoints, null);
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

hirzBasis = method(Options => {BasePoints => null})
hirzBasis(String, PolynomialRing) := opts -> (system, R) -> (
    K := coefficientRing R;
    if K === ZZ or not member(numgens R, {2, 3}) then error "expected a ring in two or three variables over a field";
    -- The curves must lie over the caller's own field.
    json := first runAt("basis", {"--no-extension"}, system, opts.BasePoints, K);
    if numgens R == 3 and not match(///^\{"system":"L\(///, json) then error "expected two variables outside the plane";
    if match(///"exceeds_general":true///, json) then warn first select(///"summary":"([^"]*)"///, "$1", json);
    (monomials', points, rows) := basisLists json;
    -- With a root, each number is the list of its coefficients.
    generator' := if quotientOf K =!= null then promote((quotientOf K)_0, K);
    scalar := c -> if generator' === null then promote(c, K) else sum(#c, k -> promote(c#k, K) * generator'^k);
    d := max prepend(0, sum \ monomials');
    terms := apply(monomials', e -> R_(take(append(e, d - sum e), numgens R)));
    combined := table' -> productByHalves(matrix {terms}, promote(transpose matrix table', R));
    curves := if #rows == 0 then {} else flatten entries(
        if generator' === null then combined rows
        else sum(#(rows#0#0), k -> promote(generator'^k, R) * combined applyTable(rows, c -> c#k)));
    (curves, apply(points, p -> (scalar \ p) | (if #p < numgens R then {1_K} else {}))))

beginDocumentation()

doc ///
  Key
    Hirz
  Headline
    linear systems with general fat points, by the program hirz
  Description
    Text
      This package runs hirz, which proves the dimension of a linear system with general fat points
      in the plane or on a Hirzebruch surface, in characteristic 0. It reads a system as papers
      print it. If hirz is not on the PATH, set {\tt programPaths#"hirz"} to its directory.
    Example
      hirzDim "L(57;18^10)"
  Subnodes
    hirzDim
    hirzAnswers
    hirzLeastDegree
    hirzBasis
    BasePoints
///

doc ///
  Key
    hirzDim
    (hirzDim, String)
    (hirzDim, ZZ, List)
    (hirzDim, ZZ, Sequence, List)
  Headline
    the projective dimension of a linear system
  Usage
    hirzDim system
    hirzDim(d, multiplicities)
    hirzDim(n, (a,b), multiplicities)
  Description
    Text
      An empty system has the dimension -1. The third form is the class aF + bH on the surface F_n,
      where F is a fibre and H has the self-intersection n. A dimension that is not decided is an error.
    Example
      hirzDim(4, {2,2,2,2,2})
      hirzDim(8, (2,8), toList(15:6))
      hirzDim "13H-4E_1-...-4E_10"
///

doc ///
  Key
    hirzAnswers
    (hirzAnswers, String)
    [hirzAnswers, Explain]
    Explain
  Headline
    all that hirz says about a system or a range
  Usage
    hirzAnswers system
  Description
    Text
      The result has a hash table for each system, with the keys of {\tt hirz dim --json}.
      With {\tt Explain => true} they include the fixed curves.
    Example
      apply(hirzAnswers "L(10..14;4^10)", answer -> answer#"h0")
      (first hirzAnswers("L(4;2^5)", Explain => true))#"fixed"
///

doc ///
  Key
    hirzLeastDegree
    (hirzLeastDegree, List)
  Headline
    the least degree of a plane curve through general fat points
  Usage
    hirzLeastDegree multiplicities
  Description
    Example
      hirzLeastDegree toList(10:4)
///

doc ///
  Key
    hirzBasis
    (hirzBasis, String, PolynomialRing)
  Headline
    the curves of a linear system
  Usage
    (curves, points) = hirzBasis(system, R)
  Description
    Text
      The ring has two variables, the coordinates of an affine chart, or for the plane three. The
      points are random, unless @TO BasePoints@ gives them. The answer is about those points.
    Example
      R = QQ[x,y];
      hirzBasis("L(4;2^5)", R, BasePoints => {{0,0},{1,1},{-1,1},{2,4},{1/2,1/4}})
///

doc ///
  Key
    BasePoints
    [hirzDim, BasePoints]
    [hirzAnswers, BasePoints]
    [hirzLeastDegree, BasePoints]
    [hirzBasis, BasePoints]
  Headline
    your own points
  Description
    Text
      The list has a point for each multiplicity, in the order of the system. A point has two
      coordinates, or in the plane three; {\tt null} is a random one. The field is that of the
      coordinates, or of the ring: QQ, ZZ/p, GF q, or a number field. The answer is then about these
      points and this field, not about general points.
    Example
      K = toField(QQ[w]/(w^2+w+1));
      hesse = entries id_(K^3) | flatten table(3, 3, (i, j) -> {1, w^i, w^j});
      hirzLeastDegree(toList(12:3), BasePoints => hesse)
      first hirzBasis("L(9;3^12)", K[x,y,z], BasePoints => hesse)
///

TEST ///
-- Few values, so that many of these configurations are special.
special = 0;
for K in {ZZ/2, ZZ/3, ZZ/32003, GF 4, GF 27, QQ, toField(QQ[w]/(w^2+w+1))} do for seed from 1 to 3 do (
    setRandomSeed seed;
    R := K[x,y,z];
    values' := {0_K, 0_K, 1_K, -1_K} | (if char K == 0 and K =!= QQ then {promote(w, K)} else if instance(K, GaloisField) then {K_0} else {});
    pointIdeal := p -> trim minors(2, matrix {gens R, p});
    points := {};
    while #points < 3 + seed do (
        p := apply(3, i -> values'#(random(#values')));
        if any(p, c -> c != 0) and all(points, q -> pointIdeal q != pointIdeal p) then points = append(points, p));
    multiplicities := apply(points, p -> 1 + random 3);
    I := intersect apply(points, multiplicities, (p, m) -> (pointIdeal p)^m);
    spelling := ";" | demark(",", toString \ multiplicities) | ")";
    answers := hirzAnswers("L(0..7" | spelling, BasePoints => points);
    h0 := apply(8, d -> binomial(d+2, 2) - hilbertFunction(d, R/I));
    if apply(answers, answer -> answer#"h0") != h0 then error("the seed ", toString seed, " over ", toString K);
    special = special + number(answers, answer -> answer#"lower" > answer#"general");
    assert(hirzLeastDegree(multiplicities, BasePoints => points) == min flatten degrees trim I);
    curves := first hirzBasis("L(6" | spelling, R, BasePoints => points);
    assert(#curves == h0#6 and all(curves, f -> f != 0 and f % I == 0 and degree f == {6})));
assert(special > 5)
///

TEST ///
R = ZZ/32003[x,y,z];
fatPoints = multiplicities -> intersect apply(multiplicities, m -> (ideal random(R^1, R^{2:-1}))^m);
for multiplicities in {{2,2,2,2,2}, {4,3,3,2,1}, toList(10:2), {3,3}} do (
    I := fatPoints multiplicities;
    for d from 1 to 9 do
        assert(hirzDim(d, multiplicities) == binomial(d+2, 2) - hilbertFunction(d, R/I) - 1);
    assert(hirzLeastDegree multiplicities == min flatten degrees trim I))
///

TEST ///
-- F_n in its Cox ring, where F has the degree {1,0} and H the degree {0,1}.
for n in {0, 2} do (
    S := ZZ/32003[s,t,u,v, Degrees => {{1,0},{1,0},{-n,1},{0,1}}];
    I := intersect apply(5, i -> saturate((ideal(s - (i+1)*t, v - random(ZZ/32003)*t^n*u))^2, t*u));
    for ab in {(4,2), (1,3), (2,4)} do (
        degree' := toList ab;
        assert(hirzDim(n, ab, toList(5:2)) == hilbertFunction(degree', S) - hilbertFunction(degree', S/I) - 1)))
///

TEST ///
for K in {ZZ/32003, QQ} do (
    R := K[x,y];
    (curves, points) := hirzBasis("L(6;2,3,1^4,2)", R);
    I := intersect apply(points, {2,3,1,1,1,1,2}, (p, m) -> (ideal(x - p#0, y - p#1))^m);
    assert(all(curves, f -> f % I == 0 and first degree f <= 6));
    assert(rank last coefficients matrix {curves} == #curves);
    -- The order is by degree, so these monomials count the ideal's polynomials up to degree 6.
    assert(#curves == 28 - numcols basis(0, 6, R / ideal leadTerm I)))
///

TEST ///
R = QQ[x,y];
(curves, points) = hirzBasis("L(4;2^5)", R, BasePoints => {{0,0},{1,1},{-1,1},{2,4},{1/2,1/4}});
assert(ideal curves == ideal (y - x^2)^2 and last points == {1/2, 1/4});
assert(apply(hirzAnswers "L(12..14;4^10)", answer -> answer#"h0") == {0, 5, 20});
assert((first (first hirzAnswers("L(4;2^5)", Explain => true))#"fixed")#"times" == 2);
assert(try (hirzDim "L(4,0,5,2)"; false) else true);
-- These coefficients have hundreds of bits.
(curves, points) = hirzBasis("L(6;6)", R, BasePoints => {{-10^30, 1/3}});
assert(ideal curves == (ideal(x + 10^30, y - 1/3))^6 and points == {{-10^30, 1/3}});
assert(hirzBasis("L(1;2)", R, BasePoints => {{0, 0}}) == ({}, {{0, 0}}));
marker = temporaryFileName();
assert(try (hirzDim("'; touch " | marker | "; echo '"); false) else not fileExists marker)
///
