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
    hirzZariski
    hirzBetti
    hirzIdeal
    hirzContains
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
      hirzDim "L(645;9) on P(8,15,43)"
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
      A system that meets a limit during the work is not decided, and has the key {\tt "refused"}.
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
      The ring has two variables, the coordinates of an affine chart, or for the plane three. A
      weighted plane needs three. The curves of a polygon are cleared of negative powers. The
      points are random, unless @TO BasePoints@ gives them. The answer is about those points.
    Example
      R = QQ[x,y];
      hirzBasis("L(4;2^5)", R, BasePoints => {{0,0},{1,1},{-1,1},{2,4},{1/2,1/4}})
///

doc ///
  Key
    hirzZariski
    (hirzZariski, String)
    (hirzZariski, ZZ, List)
  Headline
    whether a class is nef, and its Zariski decomposition
  Usage
    hirzZariski system
    hirzZariski(d, multiplicities)
  Description
    Text
      The result is a hash table. A class in it is a pair of a degree and multiplicities. The
      negative part is a tally of curves, and the positive part is null if no multiple of the class
      has a curve. An answer that rests on a conjecture comes with a warning.
    Example
      hirzZariski(5, {3,3,1})
///

doc ///
  Key
    hirzBetti
    (hirzBetti, List)
    [hirzBetti, UpperBounds]
    UpperBounds
  Headline
    the Betti numbers of fat points in the plane
  Usage
    hirzBetti multiplicities
  Description
    Text
      The result is what {\tt betti res I} gives. At @TO BasePoints@ it is exact. At general points
      hirz may have only bounds. That is an error, unless {\tt UpperBounds => true} asks for them.
    Example
      hirzBetti toList(5:2)
///

doc ///
  Key
    hirzIdeal
    (hirzIdeal, List, PolynomialRing)
  Headline
    the ideal of fat points in the plane
  Usage
    hirzIdeal(multiplicities, R)
  Description
    Text
      The ring has three variables. The ideal comes with minimal generators. The points are random,
      unless @TO BasePoints@ gives them.
    Example
      hirzIdeal({2,2,2}, QQ[x,y,z], BasePoints => {{1,0,0},{0,1,0},{0,0,1}})
///

doc ///
  Key
    hirzContains
    (hirzContains, ZZ, ZZ, List)
    hirzCurveOutside
    (hirzCurveOutside, ZZ, ZZ, List, PolynomialRing)
  Headline
    whether a symbolic power lies in an ordinary power
  Usage
    hirzContains(m, r, points)
    hirzCurveOutside(m, r, points, R)
  Description
    Text
      Let I be the ideal of these points of the plane. The first says whether its m-th symbolic power
      lies in its r-th power. The second gives a curve of the least degree that does not, or null.
    Example
      corners = {{1,0,0},{0,1,0},{0,0,1}};
      hirzContains(3, 2, corners)
      hirzCurveOutside(2, 2, corners, QQ[x,y,z])
///

doc ///
  Key
    BasePoints
    [hirzDim, BasePoints]
    [hirzAnswers, BasePoints]
    [hirzLeastDegree, BasePoints]
    [hirzBasis, BasePoints]
    [hirzBetti, BasePoints]
    [hirzIdeal, BasePoints]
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
