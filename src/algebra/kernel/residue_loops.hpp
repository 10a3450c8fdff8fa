// The inner loops modulo any prime below 2^63. A residue lies in the smallest of three words that
// holds twice the prime.
#pragma once

#include <cstdint>
#include <span>

namespace hirz {

// Calls work with a zero of that word.
template <class Work>
auto with_word_for(std::uint64_t prime, const Work& work) {
  if (prime >> 15U == 0) return work(std::uint16_t{});
  return prime >> 31U == 0 ? work(std::uint32_t{}) : work(std::uint64_t{});
}

// out += factor * in.
void add_residues(std::uint16_t* out, const std::uint16_t* in, std::size_t count,
                  std::uint64_t factor, std::uint64_t prime);
void add_residues(std::uint32_t* out, const std::uint32_t* in, std::size_t count,
                  std::uint64_t factor, std::uint64_t prime);
void add_residues(std::uint64_t* out, const std::uint64_t* in, std::size_t count,
                  std::uint64_t factor, std::uint64_t prime);

// Whole rows are worked on in multiples of this, which leaves no slow remainder.
inline constexpr std::size_t vector_unit = 64;
inline constexpr std::size_t most_sources = 64;

// Each target row gains a combination of the source rows, none of which is a target.
struct RowProduct {
  std::uint64_t prime = 0;
  std::size_t stride = 0;   // from one row to the next
  std::size_t columns = 0;  // a multiple of vector_unit
  std::span<const std::uint32_t> targets;
  std::span<const std::uint32_t> sources;  // at most most_sources
  std::span<const std::uint64_t> factors;  // for each target, one for each source
};

// It reduces once for each entry, and so is several times as fast as add_residues for each pair.
void add_residue_product(std::uint16_t* rows, const RowProduct& product);
void add_residue_product(std::uint32_t* rows, const RowProduct& product);
void add_residue_product(std::uint64_t* rows, const RowProduct& product);

}  // namespace hirz
