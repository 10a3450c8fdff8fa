TEST ///
-- Few values, so that many of these configurations are special.
special = failing = 0;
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
    assert(#curves == h0#6 and all(curves, f -> f != 0 and f % I == 0 and degree f == {6}));
    mine := hirzIdeal(multiplicities, R, BasePoints => points);
    assert(mine == I and numgens mine == numgens trim I);
    assert(hirzBetti(multiplicities, BasePoints => points) == betti res trim I);
    J := intersect(pointIdeal \ points);
    for powers in {(2, 2), if seed == 1 then (4, 3) else (3, 2)} do (
        (m, r) := powers;
        ordinary := J^r;
        symbolic := intersect apply(points, p -> (pointIdeal p)^m);
        outside := select(flatten entries mingens symbolic, f -> f % ordinary != 0);
        f := hirzCurveOutside(m, r, points, R);
        if f === null then assert(#outside == 0)
        else assert(f % symbolic == 0 and f % ordinary != 0 and degree f == min(degree \ outside));
        failing = failing + min(#outside, 1)));
assert(special > 5 and failing > 5 and failing < 37)
///

TEST ///
R = ZZ/32003[x,y,z];
fatPoints = multiplicities -> intersect apply(multiplicities, m -> (ideal random(R^1, R^{2:-1}))^m);
for multiplicities in {{2,2,2,2,2}, {4,3,3,2,1}, toList(10:2), {3,3}} do (
    I := fatPoints multiplicities;
    for d from 1 to 9 do
        assert(hirzDim(d, multiplicities) == binomial(d+2, 2) - hilbertFunction(d, R/I) - 1);
    assert(hirzLeastDegree multiplicities == min flatten degrees trim I);
    assert(hirzBetti multiplicities == betti res trim I));
assert(try (hirzBetti toList(7:9); false) else (hirzBetti(toList(7:9), UpperBounds => true))#(2, {25}, 25) == 1)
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

TEST ///
-- A toric system by its definition: the monomials of the ring, modulo the powers of a point's ideal.
for seed from 1 to 12 do (
    setRandomSeed seed;
    w := {1 + random 3, 5, 2 + random 6};
    R := ZZ/32003[x,y,z, Degrees => w];
    (d, multiplicities) := (10 + random 25, apply(1 + random 2, i -> 2 + random 3));
    system := "L(" | toString d | ";" | demark(",", toString \ multiplicities) | ") on P" | toString toSequence w;
    (curves, points) := hirzBasis(system, R);
    T := ZZ/32003[t, Degrees => {1}];
    I := intersect apply(points, multiplicities, (p, m) -> saturate((ker map(T, R, apply(3, k -> p#k * t^(w#k))))^m, x*y*z));
    assert(#curves == hilbertFunction(d, R) - hilbertFunction(d, R/I) and #curves == 1 + hirzDim system);
    assert all(curves, f -> f % I == 0 and degree f == {d}));
R = QQ[x,y];
assert(ideal first hirzBasis("L(1;2) on conv((-1,-1),(1,0),(0,1))", R) == ideal(1 + x^2*y + x*y^2 - 3*x*y));
assert(#first hirzBasis("L(1;1) on conv((-3,-3),(-2,-3),(-3,-2))", R) == 2)
///

TEST ///
found = hirzZariski(6, {1,4,4});
assert(not found#"nef" and found#"positive" == (4, {1,2,2}) and elements found#"negative" == toList(2:(1, {0,1,1})));
assert((hirzZariski "L(2;2^3)")#"positive" === null and (hirzZariski "L_0(2,3;1)")#"positive" == ((2,3), {1}));
assert(hirzContains(3, 2, entries id_(QQ^3)) and not hirzContains(2, 2, entries id_(QQ^3)))
///
