#!/usr/bin/env bash
# Sage reads the script of hirz basis, and the installed module works with Sage's numbers and rings.
# shellcheck source=tests/support/shell.sh
source "$1/tests/support/shell.sh"
need sage
cmake --install "$build_dir" --prefix "$scratch/prefix" >/dev/null
printf '0,0\n1,1\n-1,1\n2,4\n1/2,1/4\n' >points
for prime in 0 101; do
  "$hirz" basis 'L(4;2^5)' --points points --prime "$prime" --format sage
  echo 'assert R.ideal(curves) == R.ideal((y - x^2)^2) and curves[0](*basePoints[4]) == 0'
done >check.sage
cat >>check.sage <<'SAGE'
import hirz
assert hirz.dim(hirz.system((2, 8), [6] * 15, n=8)).h0 == 1
assert hirz.hilbert([4] * 10)["least_degree"] == 13
for field in (QQ, GF(101)):
    R.<x,y> = PolynomialRing(field)
    points = [(field(t), field(t)^2) for t in (0, 1, -1, 2, 1/2)]
    found = hirz.basis("L(5;2^5)", points, field.characteristic())
    fat = reduce(lambda I, J: I.intersection(J), [R.ideal(x - a, y - b)^2 for a, b in points])
    assert found.dim == 5 and all(curve in fat for curve in found.polynomials(x, y))
    assert all(curve(*point) == 0 for curve in found.polynomials(x, y) for point in found.points)
for K in (GF(4), GF(7), GF(25, "b"), CyclotomicField(3)):
    w = K.zeta(3)
    P = ProjectiveSpace(K, 2, "x,y,z")
    hesse = [P(1, 0, 0), P(0, 1, 0), P(0, 0, 1)] + [P(1, w^i, w^j) for i in range(3) for j in range(3)]
    x, y, z = P.gens()
    curves = hirz.basis("L(9;3^12)", hesse).polynomials(x, y, z)
    assert (x^3 - y^3) * (y^3 - z^3) * (z^3 - x^3) in ideal(curves) and curves[0].parent() == x.parent()
    found = hirz.basis("L(2;1^2)", [(w, 1), None], field=K)
    assert found.dim == 3 and all(curve(*point, 1) == 0 for curve in found.polynomials(x, y, z) for point in found.points)
    assert hirz.hilbert([1] * 12, hesse)["least_degree"] == 4 and hirz.dim("L(4;1^12)", points=hesse).h0 == 3
assert hirz.basis("L(2;1^5)", field=QQ).prime == 0
SAGE
DOT_SAGE=$scratch/sage PYTHONPATH=$scratch/prefix/lib/python3/dist-packages sage check.sage
