newPackage(
    "Hirz",
    Version => "1.1",
    Headline => "linear systems with general fat points, by the program hirz",
    Keywords => {"Interfaces"},
    PackageImports => {"JSON"})

export {"hirzDim", "hirzAnswers", "hirzBasis", "hirzLeastDegree", "Explain", "BasePoints"}

-- Installed, this file is in share/Macaulay2, and the program is in bin.
installedBin = currentFileDirectory | "../../bin"
hirzProgram = null

quoted = word -> "'" | replace("'", "'\\\\''", word) | "'"

warn = text -> stderr << "-- warning: " << replace("^hirz: ", "", text) << endl

-- A hash table for each line. Exit 1 is an answer too: not decided.
runHirz = (command, flags, word) -> (
    if hirzProgram === null then
        hirzProgram = findProgram("hirz", "hirz --version --no-mpi", AdditionalPaths => {installedBin});
    result := runProgram(hirzProgram,
        demark(" ", {command, "--json --quiet --no-mpi"} | flags | {"--", quoted word}),
        RaiseError => false);
    if not member(result#"return value", {0, 1, 256}) or result#"output" == "" then error result#"error";
    scan(lines result#"error", warn);
    apply(lines result#"output", fromJSON))

commaList = values -> demark(",", toString \ values)
spelled = (d, multiplicities) -> "L(" | toString d | ";" | commaList multiplicities | ")"

hirzAnswers = method(Options => {Explain => false})
hirzAnswers String := opts -> system -> runHirz("dim", if opts.Explain then {"--explain"} else {}, system)

hirzDim = method()
hirzDim String := system -> (
    answers := hirzAnswers system;
    if #answers != 1 then error "expected one system; hirzAnswers takes a range";
    answer := first answers;
    if answer#"lower" != answer#"upper" then
        error("not decided: the dimension is from ", toString answer#"lower", " to ", toString answer#"upper");
    if answer#"cited" then stderr << "-- hirz: cited from a theorem, not computed" << endl;
    answer#"lower")
hirzDim(ZZ, List) := (d, multiplicities) -> hirzDim spelled(d, multiplicities)
hirzDim(ZZ, Sequence, List) := (n, ab, multiplicities) ->
    hirzDim("L_" | toString n | "(" | commaList toList ab | ";" | commaList multiplicities | ")")

hirzLeastDegree = method()
hirzLeastDegree List := multiplicities -> (
    answer := first runHirz("hilbert", {}, commaList multiplicities);
    if not instance(answer#"least_degree", ZZ) then error "not decided";
    if answer#"cited" then stderr << "-- hirz: in part cited from a theorem" << endl;
    answer#"least_degree")

hirzBasis = method(Options => {BasePoints => null})
hirzBasis(String, PolynomialRing) := opts -> (system, R) -> (
    K := coefficientRing R;
    if numgens R != 2 or not (K === QQ or isFinitePrimeField K) then
        error "expected a ring in two variables over QQ or ZZ/p";
    flags := {"--prime", toString char R};
    if opts.BasePoints =!= null then (
        file := temporaryFileName();
        file << demark("\n", apply(opts.BasePoints, p -> if p === null then "random" else commaList toList p)) << close;
        flags = flags | {"--points", quoted file});
    answer := first runHirz("basis", flags, system);
    if opts.BasePoints =!= null then removeFile file;
    if answer#"exceeds_general" === true then warn answer#"summary";
    terms := apply(answer#"monomials", exponents -> R_exponents);
    curves := apply(answer#"basis", row -> sum(row, terms, times));
    coordinate := c -> promote(if instance(c, String) then value c else c, K);
    (curves, applyTable(answer#"points", coordinate)))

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
    [hirzBasis, BasePoints]
    BasePoints
  Headline
    the curves of a linear system
  Usage
    (curves, points) = hirzBasis(system, R)
  Description
    Text
      The ring has two variables, the coordinates of an affine chart. The points are random, unless
      {\tt BasePoints} has one for each multiplicity, in the order of the system; there {\tt null} is
      a random point. The answer is about those points, not about general ones.
    Example
      R = QQ[x,y];
      hirzBasis("L(4;2^5)", R, BasePoints => {{0,0},{1,1},{-1,1},{2,4},{1/2,1/4}})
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
marker = temporaryFileName();
assert(try (hirzDim("'; touch " | marker | "; echo '"); false) else not fileExists marker)
///
