// The inner loop of a sweep: layers go in front of a tail, which is then reduced as far as
// possible. A reduction takes about m/8 vector instructions. reduce_by_rows is the plain method,
// and takes over where a tail has an unusual end.
#pragma once

#include <vector>

#include "geometry/diagram.hpp"

namespace hirz {

class TailPusher {
 public:
  explicit TailPusher(int m);

  // What [height]^count + tail reduces to. The view lasts until the next call.
  DiagramView push(int height, std::size_t count, DiagramView tail);

 private:
  // Returns false, with the layers spoiled, unless the paper's reduction does all the work.
  bool reduce_quickly(const Layer* begin, Layer*& end) const;

  int m_;
  std::size_t margin_;  // m, rounded up to whole vectors
  Diagram work_;
};

}  // namespace hirz
