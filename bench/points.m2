-- M2 --script points.m2 FILE PRIME POLYNOMIAL M, with the polynomial "" for none.
-- Prints the seconds of the intersection of the M-th powers, and then its Hilbert function.
(file, prime, polynomial, m) = toSequence drop(scriptCommandLine, 1);
K = if prime == "0" then QQ else ZZ/value prime;
if polynomial != "" then (
    A = K[getSymbol first select("[a-z]", polynomial)];
    K = toField(A / value polynomial));
R = K[x,y,z];
points = apply(select(lines get file, line -> line#0 != "#"), line -> apply(separate(":", line), c -> promote(value c, R)));
start = cpuTime();
I = intersect apply(points, p -> (trim minors(2, matrix {gens R, p}))^(value m));
leading = R / monomialIdeal leadTerm I;
print(cpuTime() - start);
total = #points * binomial(value m + 1, 2);
print demark(" ", for d from 0 when hilbertFunction(d, leading) < total list toString hilbertFunction(d, leading))
