// Lines and Cremona maps, which bring a plane system to a standard one of the same dimension.

// The points are pairs of a multiplicity and a count. Null, if the system turns out to be empty.
export function standardForm(degree, points) {
  const counts = new Map();
  const add = (m, count) => {
    if (m > 0 && count > 0) counts.set(m, (counts.get(m) ?? 0) + count);
  };
  const takeLargest = () => {
    const m = Math.max(0, ...counts.keys());
    if (counts.get(m) > 1) counts.set(m, counts.get(m) - 1);
    else counts.delete(m);
    return m;
  };
  for (const [m, count] of points) add(m, count);
  for (let d = degree; ; ) {
    const largest = [takeLargest(), takeLargest(), takeLargest()];
    if (d < largest[0]) return null;
    // A multiplicity that turns negative stands for a fixed line, and counts as 0.
    const excess = Math.max(0, largest[0] + largest[1] + largest[2] - d);
    for (const m of largest) add(m - excess, 1);
    d -= excess;
    if (excess === 0)
      return { n: 1, a: 0, b: d, m: largest[0], third: largest[2], points: [...counts] };
  }
}

// L_1(a,b; ...) is L(a+b; a, ...), and L_0(a,b; ...) is L(a+b; a, b, ...). Null on other surfaces.
export function inThePlane({ n, a, b, points }) {
  if (n > 1) return null;
  return { degree: a + b, points: [[a, 1], [n === 0 ? b : 0, 1], ...points] };
}

// The same read backwards: each way to write a plane system with points of one multiplicity.
export function withOneMultiplicity(degree, points) {
  const counts = new Map();
  for (const [m, count] of points) if (m > 0) counts.set(m, (counts.get(m) ?? 0) + count);
  const without = (system, taken) => {
    const left = new Map(counts);
    for (const m of taken) left.set(m, (left.get(m) ?? 0) - 1);
    const rest = [...left].filter(([, count]) => count !== 0);
    if (rest.length !== 1 || rest[0][1] < 0 || system.b < 0) return [];
    return [{ ...system, m: rest[0][0], r: rest[0][1], points: rest }];
  };
  return [
    ...without({ plane: true, n: 1, a: 0, b: degree }, []),
    ...[...counts.keys()].flatMap((a) => [
      ...without({ plane: false, n: 1, a, b: degree - a }, [a]),
      ...(2 * a < degree ? [] : without({ plane: false, n: 0, a, b: degree - a }, [a, degree - a])),
    ]),
  ];
}
