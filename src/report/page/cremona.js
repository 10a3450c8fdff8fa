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
    if (excess === 0) return { n: 1, a: 0, b: d, m: largest[0], points: [...counts] };
  }
}
