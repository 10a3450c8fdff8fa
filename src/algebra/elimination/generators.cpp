// Conditions are imposed one derivative of each chain at a time. That makes each step a matrix
// product, which the kernels do.
#include "algebra/elimination/generators.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "algebra/elimination/tuning.hpp"
#include "base/eliminated_rows.hpp"
#include "base/limits.hpp"
#include "base/threads.hpp"
#include "geometry/condition_layout.hpp"

namespace hirz {
namespace {

// These take about as long for one entry as so many multiply-adds.
constexpr double cost_of_copying = 16;
constexpr double cost_of_shifting = 16;
constexpr double cost_of_gathering = 150;

// The Taylor coefficients of t^exponent at t = value.
void expand_power(const PrimeField& field, std::int64_t exponent, Entry value,
                  std::span<Entry> series) {
  if (value == 0) {
    for (std::int64_t i = 0; i < std::ssize(series); ++i) series[i] = i == exponent ? 1 : 0;
    return;
  }
  Entry term = field.power(value, exponent);
  const Entry reduced = field.entry(exponent);
  for (int i = 0; i < std::ssize(series); ++i) {
    series[i] = term;
    const Entry divisor = field.inverse(field.product(value, static_cast<Entry>(i + 1)));
    term = field.product(term, field.product(static_cast<Entry>(reduced - i), divisor));
  }
}

}  // namespace

double generator_bytes(double height, double conditions) {
  return sizeof(Entry) * (height + 2) * (1.05 * conditions + slab_columns);
}

Generators::Generators(const MonomialSpace& rows, std::span<const int> multiplicities,
                       Random& random, GeneratorOptions options, const ConditionCounts& most)
    : field_(&field_for_try(options.attempt)), options_(std::move(options)) {
  for (const int m : multiplicities) columns_at_start_ += conditions(m);
  require_memory(
      generator_bytes(static_cast<double>(rows.height()), static_cast<double>(columns_at_start_)),
      fmt::format("a {} x {} matrix", rows.height(), columns_at_start_));
  require_at_most("the number of points in one elimination", std::ssize(multiplicities),
                  most_generator_points,
                  "Take fewer points, or give them with --points and a large --prime");
  for (const RowSpan& row : rows.rows()) rooms_.push_back(row.length());
  // A row that lacks cells on the left vanishes at x = 0, and on the right at x = 1.
  std::vector<bool> used(prime());
  std::vector<Entry> xs;
  while (xs.size() < multiplicities.size()) {
    const int x = random.between(2, prime() - 1);
    if (used[x]) continue;
    used[x] = true;
    require_range("a multiplicity in one elimination", multiplicities[xs.size()], 1, prime() - 1);
    xs.push_back(field_->entry(x));
  }
  for (const ConditionChain& chain : condition_layout(multiplicities))
    chains_.push_back({xs[chain.point], 0, static_cast<std::uint32_t>(chain.point),
                       static_cast<std::uint32_t>(chain.length)});
  for (std::uint32_t kind = 1; kind < most.size(); ++kind) {
    if (most[kind] > 0)
      chains_.push_back({static_cast<Entry>(kind > rows.height()), kind, 0, most[kind]});
  }
  lay_out();

  std::span<const Chain> left(chains_);
  std::vector<std::pair<std::span<const Chain>, Entry>> points;
  for (const int m : multiplicities) {
    const bool on_axis = options_.first_on_axis && points.empty();
    points.emplace_back(left.first(m), field_->entry(on_axis ? 0 : random.between(1, prime() - 1)));
    left = left.subspan(m);
  }
  const auto entries = static_cast<double>(rows.height() * columns_at_start_);
  for_each_on_threads(points.size(), threads_for(cost_of_copying * entries),
                      [&](std::size_t i) { write_point(rows, points[i].first, points[i].second); });
  for (const Chain& chain : left)
    slabs_[chain.slab].row((chain.kind - 1) % rows.height())[chain.column] = 1;
}

void Generators::lay_out() {
  std::vector<std::span<Chain>> parts;
  for (std::size_t first = 0, last = 0; first < chains_.size(); first = last) {
    std::size_t columns = chains_[last++].length;
    while (last < chains_.size() && columns + chains_[last].length <= slab_columns)
      columns += chains_[last++].length;
    parts.push_back(std::span(chains_).subspan(first, last - first));
  }
  slabs_.resize(parts.size());
  const auto entries = static_cast<double>(rooms_.size() * slab_columns * parts.size());
  for_each_on_threads(parts.size(), threads_for(cost_of_copying * entries),
                      [&](std::size_t i) { slabs_[i] = place(parts[i], i); });
}

int Generators::threads_for(double multiply_adds) const {
  return multiply_adds > least_work_for_threads ? options_.threads : 1;
}

// Makes a slab of zeros, and tells these chains their columns in it.
Generators::Slab Generators::place(std::span<Chain> chains, std::size_t slab) const {
  Slab made;
  made.first_chain = chains.data() - chains_.data();
  made.chains = chains.size();
  for (Chain& chain : chains) {
    chain.slab = slab;
    chain.column = made.live;
    made.live += chain.length;
  }
  made.width = (made.live + slab_unit - 1) / slab_unit * slab_unit;
  made.entries.resize((rooms_.size() + 2) * made.width);
  for (const Chain& chain : chains) {
    if (chain.length == 0) continue;
    std::fill_n(&made.entries[chain.column], chain.length, chain.x);
    std::fill_n(&made.entries[made.width + chain.column] + 1, chain.length - 1, 1);
  }
  return made;
}

// The generator of row j starts as y^j x^begin (x-1)^(last - end). A change of coordinates has
// moved the right end of the rows from infinity to x = 1, where a missing cell is a condition like
// any other.
void Generators::write_point(const MonomialSpace& rows, std::span<const Chain> chains, Entry y) {
  const PrimeField& field = *field_;
  const std::size_t m = chains.size();
  const std::int64_t last = rows.last_end();
  std::vector<Entry> left(m);
  std::vector<Entry> right(m);
  std::vector<Entry> by_x(round_up_columns(m));
  std::vector<Entry> by_y(m);
  std::vector<Entry> values(by_x.size());
  for (std::size_t row = 0; row < rows.height(); ++row) {
    expand_power(field, static_cast<std::int64_t>(row), y, by_y);
    if (row == 0 || rows[row] != rows[row - 1]) {
      expand_power(field, rows[row].begin, chains[0].x, left);
      expand_power(field, last - rows[row].end, field.entry(chains[0].x - 1), right);
      for (std::size_t i = 0; i < m; ++i) {
        std::int64_t sum = 0;
        for (std::size_t k = 0; k <= i; ++k) sum += std::int64_t{left[k]} * right[i - k];
        by_x[i] = field.entry(sum);
      }
    }
    for (std::size_t j = 0; j < m; ++j) {
      std::ranges::fill(values, 0);
      kernel().add_multiple(field, by_x.data(), by_y[j], values.data(), round_up_columns(m - j));
      std::copy_n(values.data(), m - j, slabs_[chains[j].slab].row(row) + chains[j].column);
    }
  }
}

std::uint32_t Generators::wanted(const Chain& chain, const ConditionCounts& counts) {
  if (chain.kind >= counts.size() || counts[chain.kind] <= chain.number) return 0;
  return chain.kind == 0 ? chain.length : counts[chain.kind] - chain.number;
}

void Generators::impose(const ConditionCounts& counts) {
  std::vector<Chain*> open;
  for (auto chain = chains_.begin(); chain != chains_.end();) {
    for (const Entry x = chain->x; chain != chains_.end() && chain->x == x; ++chain)
      open.push_back(&*chain);
    const auto met = [&](const Chain* one) {
      return one->length == 0 || wanted(*one, counts) == 0;
    };
    std::erase_if(open, met);
    if (!open.empty()) prepare_for(open);
    for (; !open.empty(); std::erase_if(open, met)) {
      if (const std::uint32_t orders = orders_to_postpone(open, counts); orders > 0) {
        impose_postponing(open, counts, orders);
      } else {
        impose_order(open);
      }
      if (!options_.watch) continue;
      const double left =
          static_cast<double>(live_columns()) / static_cast<double>(columns_at_start_);
      options_.watch(1 - left * std::sqrt(left));
    }
  }
}

void Generators::impose_order(std::span<Chain* const> open) {
  const std::size_t parts = (open.size() + max_products - 1) / max_products;
  for (std::size_t part = 0; part < parts; ++part)
    impose_level(
        {open.data() + open.size() * part / parts, open.data() + open.size() * (part + 1) / parts});
}

// A row for each chain, and a column for each of these generators.
void Generators::take_next_values(std::span<Chain* const> chains,
                                  std::span<const std::uint32_t> generators, Rows out) {
  const auto entries = static_cast<double>(chains.size() * generators.size());
  for_ranges_on_threads(chains.size(), threads_for(cost_of_gathering * entries),
                        [&](std::size_t first, std::size_t last) {
                          for (std::size_t i = first; i < last; ++i) {
                            const Slab& slab = slabs_[chains[i]->slab];
                            for (std::size_t k = 0; k < generators.size(); ++k)
                              out[i][k] = slab.row(generators[k])[chains[i]->column];
                          }
                        });
  for (Chain* chain : chains) spend(*chain, 1);
}

// Imposes the next condition of each chain. The generators are sorted by falling room. The reduced
// echelon form of their values then picks the pivots, and says which multiples of them to take off
// the others.
void Generators::impose_level(std::span<Chain* const> chains) {
  static thread_local std::vector<std::uint32_t> order;
  static thread_local std::vector<std::uint32_t> pivots;
  static thread_local std::vector<std::uint32_t> targets;
  static thread_local AlignedVector<Entry> values;
  static thread_local std::vector<Entry> factors;
  order.clear();
  for (std::uint32_t row = 0; row < rooms_.size(); ++row) {
    if (rooms_[row] > 0) order.push_back(row);
  }
  std::ranges::sort(order, {}, [&](std::uint32_t row) { return std::pair(-rooms_[row], row); });
  const std::size_t stride = round_up_columns(order.size());
  values.assign(chains.size() * stride, 0);
  const Rows matrix{values.data(), stride, chains.size(), 0, stride};
  take_next_values(chains, order, matrix);
  std::array<Pivot, max_products> found;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  kernel().reduced_echelon(*field_, matrix, found.data());

  std::array<const Entry*, max_products>
      relations;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  pivots.clear();
  for (std::size_t i = 0; i < chains.size(); ++i) {
    if (found[i] == no_pivot) continue;
    relations[pivots.size()] = matrix[i];
    pivots.push_back(order[found[i]]);
    matrix[i][found[i]] = 0;
  }
  const std::size_t depth = pivots.size() + pivots.size() % 2;
  factors.assign(order.size() * depth, 0);
  targets.clear();
  for (std::size_t k = 0; k < order.size() && depth > 0; ++k) {
    Entry* own = &factors[targets.size() * depth];
    bool any = false;
    for (std::size_t i = 0; i < pivots.size(); ++i) {
      own[i] = static_cast<Entry>(-relations[i][k]);
      any = any || own[i] != 0;
    }
    if (any) targets.push_back(order[k]);
  }
  for (const std::uint32_t pivot : pivots) --rooms_[pivot];
  std::erase_if(order, [&](std::uint32_t row) { return rooms_[row] == 0; });
  if (!pivots.empty() && !order.empty()) advance({pivots, targets, factors.data(), chains[0]->x});
  count_eliminated(pivots.size());
}

// The record of the steps, if one is kept, is more work beside the slabs.
void Generators::advance(const GeneratorStep& level) {
  static thread_local std::vector<std::size_t> storage;
  std::vector<std::size_t>& due = storage;  // so that other threads see this one's
  due.clear();
  std::size_t columns = 0;
  for (std::size_t i = 0; i < slabs_.size(); ++i) {
    if (slabs_[i].width == 0 || is_waiting(i)) continue;
    due.push_back(i);
    columns += slabs_[i].live;
  }
  const auto work = static_cast<double>(columns * level.pivots.size() * level.targets.size());
  multiply_adds_ += work;
  last_targets_ = level.targets.size();
  const std::size_t records = postponed_ ? postponed_->begin_record(level) : waiting_ ? 1 : 0;
  for_each_on_threads(
      records + due.size(),
      threads_for(work + cost_of_shifting * static_cast<double>(columns * level.pivots.size())),
      [&](std::size_t i) {
        if (i >= records) return advance_slab(level, due[i - records]);
        postponed_ ? postponed_->record_part(level, i) : waiting_->missed.record(level);
      });
}

void Generators::advance_slab(const GeneratorStep& level, std::size_t index) {
  if (Slab& slab = slabs_[index]; slab.live > 0) {
    const Rows rows{slab.row(0), slab.width, rooms_.size(), 0, slab.width};
    kernel().add_to_targets(*field_, level, rows, rows);
    kernel().shift_pivots(*field_, level, rows, {slab.entries.data(), &slab.entries[slab.width]});
  }
  shrink(index);
}

void Generators::spend(Chain& chain, std::uint32_t columns) {
  chain.column += columns;
  chain.length -= columns;
  slabs_[chain.slab].live -= columns;
  if (chain.kind != 0) chain.number += columns;
}

std::size_t Generators::live_columns() const {
  std::size_t columns = 0;
  for (const Slab& slab : slabs_) columns += slab.live;
  return columns;
}

std::vector<std::uint32_t> Generators::live_generators() const {
  std::vector<std::uint32_t> live;
  for (std::uint32_t row = 0; row < rooms_.size(); ++row) {
    if (rooms_[row] > 0) live.push_back(row);
  }
  return live;
}

// Drops the spent columns, once they are many.
void Generators::shrink(std::size_t slab) {
  if (slabs_[slab].width == 0 || slabs_[slab].live + slab_unit > slabs_[slab].width * 7 / 8) return;
  const Slab old = std::move(slabs_[slab]);
  const std::span<Chain> chains = std::span(chains_).subspan(old.first_chain, old.chains);
  const std::vector<Chain> before(chains.begin(), chains.end());
  Slab& fresh = slabs_[slab] = place(chains, slab);
  for (std::size_t row = 0; row < rooms_.size() && fresh.live > 0; ++row) {
    for (std::size_t i = 0; i < chains.size() && rooms_[row] > 0; ++i)
      std::copy_n(old.row(row) + before[i].column, chains[i].length,
                  fresh.row(row) + chains[i].column);
  }
}

void Generators::drop_next_point() {
  std::optional<std::uint32_t> dropped;
  for (Chain& chain : chains_) {
    if (chain.kind != 0 || chain.length == 0) continue;
    if (!dropped) dropped = chain.number;
    if (chain.number == dropped) {
      spend(chain, chain.length);
    } else {
      --chain.number;
    }
  }
}

Generators Generators::limited_to(const ConditionCounts& counts, std::int64_t shorter) {
  const auto is_behind = [&](const Chain& chain) {
    return is_waiting(chain.slab) && wanted(chain, counts) > 0;
  };
  if (waiting_ && std::ranges::any_of(chains_, is_behind)) catch_up();
  Generators copy(*field_);
  std::vector<std::size_t> kept;
  for (std::size_t row = 0; row < rooms_.size(); ++row) {
    if (rooms_[row] <= shorter) continue;
    kept.push_back(row);
    copy.rooms_.push_back(rooms_[row]);
  }
  for (Chain chain : chains_) {
    chain.length = std::min(chain.length, wanted(chain, counts));
    if (chain.length > 0) copy.chains_.push_back(chain);
  }
  copy.options_ = options_;
  copy.options_.watch = {};
  copy.copy_columns(*this, kept);
  return copy;
}

// Makes the slabs for chains that still say where they lie in `from`.
void Generators::copy_columns(const Generators& from, std::span<const std::size_t> generators) {
  const std::vector<Chain> before = chains_;
  lay_out();
  const auto copy_rows = [&](std::size_t first, std::size_t last) {
    for (std::size_t row = first; row < last; ++row) {
      for (std::size_t i = 0; i < before.size(); ++i) {
        const Chain& chain = chains_[i];
        std::copy_n(from.slabs_[before[i].slab].row(generators[row]) + before[i].column,
                    chain.length, slabs_[chain.slab].row(row) + chain.column);
      }
    }
  };
  const auto entries = static_cast<double>(generators.size() * live_columns());
  for_ranges_on_threads(generators.size(), threads_for(cost_of_copying * entries), copy_rows);
}

std::int64_t Generators::dimension(std::int64_t shorter) const {
  std::int64_t sum = 0;
  for (const std::int64_t room : rooms_) sum += std::max<std::int64_t>(room - shorter, 0);
  return sum;
}

}  // namespace hirz
