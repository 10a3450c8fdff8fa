// Cuts a set into the chunks of one round of ch.
//
// The cut depends on the set alone, not on the number of ranks. Two diagrams with the same
// reduction always fall in the same chunk, so the chunks' counts of distinct diagrams add up.
#pragma once

#include <cstdint>
#include <vector>

#include "paper/check/goodness.hpp"

namespace hirz {

class Chunks {
 public:
  // Makes enough chunks for `shards` jobs to get even shares.
  Chunks(const DiagramSet& set, const CheckOptions& options, std::int64_t reductions, int shards);

  [[nodiscard]] std::size_t count() const { return chunks_.size(); }
  [[nodiscard]] std::uint64_t pairs(std::size_t index) const { return chunks_[index].pairs; }
  [[nodiscard]] double seconds(std::size_t index) const;
  // In a chunk with left tails, the reductions never reach past the core.
  [[nodiscard]] Product build(std::size_t index) const;

 private:
  struct Range {
    std::size_t first = 0;
    std::size_t last = 0;
  };
  struct Chunk {
    std::size_t block = 0;
    Range lefts;
    // Indices if there are no reductions. Otherwise sizes: of right tails, or, if the chunk is
    // written out, of whole diagrams.
    Range rights;
    std::uint64_t pairs = 0;
  };
  using SizeOrder = std::vector<std::pair<std::size_t, std::size_t>>;  // size, index

  [[nodiscard]] bool reductions_stay_right(int m, std::int64_t reductions) const;
  void cut_block(std::size_t block, std::uint64_t target);
  void cut_written_out(std::uint64_t target);
  [[nodiscard]] std::span<const SizeOrder::value_type> rights_sized(std::size_t block,
                                                                    Range sizes) const;

  const std::vector<Product>& blocks_;
  bool by_size_;
  bool written_out_ = false;
  double pair_seconds_ = 0;
  std::vector<SizeOrder> rights_by_size_;
  std::vector<Chunk> chunks_;
};

}  // namespace hirz
