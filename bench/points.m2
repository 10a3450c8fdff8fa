-- M2 --script points.m2 FILE PRIME POLYNOMIAL M, with the polynomial "" for none.
-- Prints the seconds of the intersection of the M-th powers, and then its Hilbert function.
load(currentFileDirectory | "read_points.m2");
m = value scriptCommandLine#4;
start = cpuTime();
I = symbolicPower m;
leading = R / monomialIdeal leadTerm I;
print(cpuTime() - start);
total = #points * binomial(m + 1, 2);
print demark(" ", for d from 0 when hilbertFunction(d, leading) < total list toString hilbertFunction(d, leading))
