-- Reads the arguments FILE PRIME POLYNOMIAL of a script, and defines the ring R and the points.
(file, prime, polynomial) = toSequence scriptCommandLine_{1,2,3};
K = if prime == "0" then QQ else ZZ/value prime;
if polynomial != "" then (
    A = K[getSymbol first select("[a-z]", polynomial)];
    K = toField(A / value polynomial));
R = K[x,y,z];
points = apply(select(lines get file, line -> line#0 != "#"), line -> apply(separate(":", line), c -> promote(value c, R)));
symbolicPower = m -> intersect apply(points, p -> (trim minors(2, matrix {gens R, p}))^m);
