// The steps of Generators for several points, kept as one matrix of polynomials in x ("Postponing
// whole points" in Lemma 9 of docs/theorem.md). A point that has waited needs only the first m
// Taylor coefficients of that matrix, however many steps it stands for.
#pragma once

#include "algebra/elimination/postponed_steps.hpp"

namespace hirz {

class StepProduct {
 public:
  // The identity.
  StepProduct(const PrimeField& field, std::size_t height);

  void record(const GeneratorStep& step);
  // Changes the runs as the recorded steps would have. They lie at one x, and the longest is first.
  void apply(std::span<const TaylorRun> runs) const;

 private:
  void make_room_for_terms(std::size_t terms);
  [[nodiscard]] Rows terms_of(std::size_t generator) const;
  [[nodiscard]] std::vector<Entry> expanded_at(Entry x, std::size_t orders) const;

  const PrimeField* field_;
  std::size_t height_;
  std::size_t term_width_;  // the height, in whole vectors
  std::size_t terms_ = 1;
  std::size_t most_terms_ = 0;
  // A row for each generator: for each power of x in turn, the factors of the old generators.
  mutable AlignedVector<Entry> entries_;
};

}  // namespace hirz
