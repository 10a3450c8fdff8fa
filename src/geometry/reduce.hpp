// The m-reduction of a diagram (the paper's section 1, and Lemma 3 of docs/theorem.md). It stands
// for one point of multiplicity m: it takes m(m+1)/2 cells off the last layers, and dim L(D; m^r)
// <= dim L(red D; m^(r-1)). One reduction takes about m steps, and needs no matrix.
#pragma once

#include <cstdint>

#include "geometry/diagram.hpp"

namespace hirz {

// Returns false, and leaves the diagram as it was, if it is not reducible.
bool reduce(int m, Diagram& diagram);
// Returns how many of the reductions succeeded.
std::int64_t sequence_reduce(int m, std::int64_t times, Diagram& diagram);
void top_reduce(int m, Diagram& diagram);

// Row i loses its m-i last cells, and the layers fall. It equals reduce() wherever that succeeds,
// obeys the same inequality, and is not stopped by two equal low layers (docs/theorem.md).
bool reduce_by_rows(int m, Diagram& diagram);

}  // namespace hirz
