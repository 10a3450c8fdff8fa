// Many diagrams in one block of memory, and a hash index that keeps each of them once. A diagram
// takes two bytes for each layer, and eight more.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <utility>
#include <vector>

#include "geometry/diagram.hpp"

namespace hirz {

class DiagramList {
 public:
  class Iterator {
   public:
    Iterator(const DiagramList& list, std::size_t index) : list_(&list), index_(index) {}
    DiagramView operator*() const { return (*list_)[index_]; }
    void operator++() { ++index_; }
    bool operator==(const Iterator&) const = default;

   private:
    const DiagramList* list_;
    std::size_t index_;
  };

  DiagramList() = default;
  DiagramList(std::initializer_list<Diagram> diagrams);

  [[nodiscard]] std::size_t size() const { return starts_.size() - 1; }
  [[nodiscard]] bool empty() const { return size() == 0; }
  DiagramView operator[](std::size_t index) const {
    return {layers_.data() + starts_[index], layers_.data() + starts_[index + 1]};
  }
  [[nodiscard]] Iterator begin() const { return {*this, 0}; }
  [[nodiscard]] Iterator end() const { return {*this, size()}; }
  bool operator==(const DiagramList&) const = default;

  // The diagram must not be a view of this list.
  void push_back(DiagramView diagram);
  void append(const DiagramList& other);
  [[nodiscard]] DiagramList slice(std::size_t first, std::size_t last) const;
  // Lexicographic order, in which a prefix comes first.
  void sort_unique();
  // In a sorted list: the index of the diagram, or size() if it is absent.
  [[nodiscard]] std::size_t find(DiagramView diagram) const;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& layers_& starts_;
  }

 private:
  std::vector<Layer> layers_;
  std::vector<std::uint64_t> starts_{0};
};

// The list that holds only the empty diagram: the neutral factor of a product.
DiagramList only_empty();

class DiagramIndex {
 public:
  // Returns the diagram's position in list(), and whether it is new.
  std::pair<std::size_t, bool> insert(DiagramView diagram);
  [[nodiscard]] const DiagramList& list() const { return list_; }
  DiagramList release() { return std::move(list_); }
  DiagramList release_sorted();

 private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t index_plus_one = 0;
  };
  void grow();

  DiagramList list_;
  std::vector<Slot> slots_;
};

}  // namespace hirz
