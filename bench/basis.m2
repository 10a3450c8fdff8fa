-- The seconds that hirzBasis takes for L(19;6^8), and then those of intersect at the same points.
path = prepend(currentFileDirectory | "../bindings/macaulay2/", path);
needsPackage "Hirz";
R = ZZ/32003[x,y,z];
ours = elapsedTiming hirzBasis("L(19;6^8)", R);
(curves, points) = ours#1;
theirs = elapsedTiming intersect apply(points, p -> (trim minors(2, matrix {gens R, p}))^6);
assert(#curves == 210 - hilbertFunction(19, R/theirs#1) and all(curves, f -> f % theirs#1 == 0));
print(toString ours#0 | " " | toString theirs#0)
