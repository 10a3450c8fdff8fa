-- M2 --script ideals.m2 FILE PRIME POLYNOMIAL M [R], with the polynomial "" for none.
-- Prints the seconds, and then the Betti numbers of the M-th symbolic power, as hirz has them in JSON.
-- With R it prints whether that power lies in the R-th ordinary one.
load(currentFileDirectory | "read_points.m2");
start = cpuTime();
symbolic = symbolicPower value scriptCommandLine#4;
pairsOf = (table', i) -> "[" | demark(",", for k in sort keys table' list
    if k#0 == i then "[" | toString k#2 | "," | toString table'#k | "]" else continue) | "]";
answer = (if #scriptCommandLine > 5
    then "\"contained\":" | toString isSubset(symbolic, (symbolicPower 1)^(value scriptCommandLine#5))
    else (table' := betti res symbolic; "\"generators\":" | pairsOf(table', 1) | ",\"syzygies\":" | pairsOf(table', 2)));
print(cpuTime() - start);
print answer
