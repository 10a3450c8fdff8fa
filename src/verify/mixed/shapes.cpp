// Layer i from the right has `layers - i` cells in the triangle, and its loss is what it lacks of
// these. Being k-admissible asks only that loss(i+1) (k-i) <= loss(i) (k-i-1) for each i < k.
#include "verify/mixed/shapes.hpp"

#include <algorithm>

#include "verify/claims.hpp"

namespace hirz::verify {
namespace {

// From a table, since a division for each layer of each diagram would be slow.
int cap_after(int width, int loss) {
  static constexpr auto caps = [] {
    std::array<std::array<std::uint8_t, most_layers>, largest_mixed_multiplicity + 1> table{};
    for (int w = 1; w < std::ssize(table); ++w) {
      for (int l = 0; l < most_layers; ++l) table[w][l] = l * (w - 1) / w;
    }
    return table;
  }();
  return caps[width][loss];
}

// Gives out the amounts j, ..., 1, from the largest. Each goes to the rightmost surviving layer
// that has none yet, or is the height of the leftmost such vanished layer. So the known layers grow
// outwards from the place where the two kinds meet.
class Undoing {
 public:
  Undoing(int j, int layers, int vanished, const Shape& reduced, std::vector<Shape>& found)
      : j_(j),
        layers_(layers),
        vanished_(vanished),
        reduced_(reduced),
        found_(found),
        shape_(whole_triangle(layers)) {}

  // The layers from `low` to before `high` are known.
  void give(int low, int high) {
    const int amount = j_ - (high - low);
    if (amount == 0) return found_.push_back(shape_);
    if (high < j_) {
      const int height = reduced_.heights[high - vanished_] + amount;
      shape_.heights[high] = height;
      if (height >= j_ && loss(high) >= 0 && (low == high || falls_at(high))) give(low, high + 1);
    }
    if (low > 0) {
      shape_.heights[low - 1] = amount;
      if (low == high || falls_at(low)) give(low - 1, high);
    }
  }

 private:
  [[nodiscard]] int loss(int i) const { return layers_ - i - shape_.heights[i]; }
  [[nodiscard]] bool falls_at(int i) const {
    return loss(i) * (j_ - i + 1) <= loss(i - 1) * (j_ - i);
  }

  int j_;
  int layers_;
  int vanished_;
  const Shape& reduced_;
  std::vector<Shape>& found_;
  Shape shape_;
};

}  // namespace

Shape whole_triangle(int layers) {
  Shape shape{};
  for (int i = 0; i < std::ssize(shape.heights); ++i) shape.heights[i] = std::max(layers - i, 0);
  return shape;
}

// A starting diagram has fewer than 4 layers for each unit of the largest multiplicity, and 4 more.
AdmissibleShapes::AdmissibleShapes(int largest) : ways_(largest + 1) {
  for (int width = 0; width <= largest; ++width) {
    ways_[width].assign(4 * largest + 4, {1});
    for (int cap = 1; cap < std::ssize(ways_[width]) && width > 0; ++cap) {
      std::vector<std::uint64_t>& row = ways_[width][cap];
      row.resize(cap + most_lost(width - 1, cap_after(width, cap)) + 1);
      for (int total = 0; total < std::ssize(row); ++total)
        row[total] =
            ways(width, cap - 1, total) + ways(width - 1, cap_after(width, cap), total - cap);
    }
  }
}

std::uint64_t AdmissibleShapes::ways(int width, int cap, int total) const {
  return total < 0 || total > most_lost(width, cap) ? 0 : ways_[width][cap][total];
}

std::uint64_t AdmissibleShapes::count(int k, int area) const {
  std::uint64_t sum = 0;
  for (int layers = k; conditions_of(layers) - area <= most_lost(k, layers - 1); ++layers)
    sum += ways(k, layers - 1, conditions_of(layers) - area);
  return sum;
}

Shapes AdmissibleShapes::list(int k, int area, std::uint64_t skipped, std::uint64_t wanted) const {
  Shapes shapes;
  for (int layers = k; wanted > 0; ++layers) {
    const int lost = conditions_of(layers) - area;
    const std::uint64_t here = ways(k, layers - 1, lost);
    if (skipped < here) {
      shapes[layers].resize(std::min(wanted, here - skipped));
      list_in_triangle(k, layers, lost, skipped, shapes[layers]);
      wanted -= shapes[layers].size();
    }
    skipped -= std::min(skipped, here);
  }
  return shapes;
}

// In falling order of the losses, as words. The counts find the first one. Each next one lowers the
// last loss that can be lowered, and gives the layers after it as much as they can take.
void AdmissibleShapes::list_in_triangle(int k, int layers, int lost, std::uint64_t skipped,
                                        std::vector<Shape>& out) const {
  const bool goes_to_the_end = skipped + out.size() == ways(k, layers - 1, lost);
  std::array<int, largest_mixed_multiplicity + 1> losses{};
  int used = 0;  // the layers with losses
  Shape shape = whole_triangle(layers);
  const auto lose = [&](int i, int loss) { shape.heights[i] = layers - i - (losses[i] = loss); };
  for (int cap = layers - 1, left = lost; left > 0; ++used) {
    int loss = cap;
    for (std::uint64_t count = 0;
         skipped >= (count = ways(k - used - 1, cap_after(k - used, loss), left - loss)); --loss)
      skipped -= count;
    lose(used, loss);
    left -= loss;
    cap = cap_after(k - used, loss);
  }
  const auto advance = [&] {
    int left = 0;
    for (; used > 0; lose(--used, 0)) {
      left += losses[used - 1];
      if (most_lost(k - used + 1, losses[used - 1] - 1) >= left) break;
    }
    if (used == 0) return false;
    for (int cap = losses[--used] - 1; left > 0; ++used) {
      lose(used, std::min(cap, left));
      left -= losses[used];
      cap = cap_after(k - used, losses[used]);
    }
    return true;
  };
  for (Shape& next : out) {
    next = shape;
    if (advance() == (goes_to_the_end && &next == &out.back()))
      fail(Exit::failure, "internal error: the list of diagrams does not agree with their count");
  }
}

std::size_t undo_reduction(int j, int layers, const Shape& reduced, Shapes& found) {
  int survivors = 0;
  while (reduced.heights[survivors] < layers - survivors) {
    if (++survivors > j) return 0;
  }
  const int vanished = j - survivors;
  if (layers + vanished > most_layers)
    fail(Exit::failure, "the search has reached {} layers: try another --seed", layers + vanished);
  // The last layer loses at most its height, and the others at most in proportion. So the vanished
  // layers must not bring more cells than they can be short of.
  int lost = conditions_of(layers + vanished) - conditions_of(layers) - conditions_of(j);
  for (int i = 0; i < survivors; ++i) lost += layers - i - reduced.heights[i];
  if (2 * lost > (layers + vanished) * (j + 1)) return 0;
  std::vector<Shape>& shapes = found[layers + vanished];
  const std::size_t before = shapes.size();
  Undoing(j, layers + vanished, vanished, reduced, shapes).give(vanished, vanished);
  return shapes.size() - before;
}

Shape last_shape(int layers, int spare) {
  Shape shape = whole_triangle(layers);
  int amount = 0;
  while (conditions_of(amount) < spare) ++amount;
  for (int i = 0; spare > 0; --amount) {
    if (conditions_of(amount - 1) >= spare) continue;
    shape.heights.at(i++) -= amount;
    spare -= amount;
  }
  return shape;
}

}  // namespace hirz::verify
