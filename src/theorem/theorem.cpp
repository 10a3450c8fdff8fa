// Each question goes on to the kind of theorem that is held.
#include "theorem/theorem.hpp"

#include <fmt/format.h>

#include "base/stored_json.hpp"
#include "base/text.hpp"
#include "theorem/options.hpp"

namespace hirz {
namespace {

template <class Ask>
auto ask_one_multiplicity(const Theorem::Kind& kind, Ask ask) {
  if (const auto* surfaces = std::get_if<SurfaceTheorem>(&kind)) return ask(*surfaces);
  return ask(std::get<PlaneTheorem>(kind));
}

}  // namespace

std::vector<Theorem> Theorem::every_theorem(int m) {
  return {SurfaceTheorem{m}, PlaneTheorem{m}, MixedTheorem{m, false}, MixedTheorem{m}};
}

std::size_t Theorem::kind_number() const {
  const std::vector<Theorem> all = every_theorem(m());
  return std::ranges::find(all, *this) - all.begin();
}

Theorem Theorem::named_in(const Json& object, int m) {
  if (object.value("mixed", false)) return MixedTheorem{m, object.value("surfaces", false)};
  if (object.at("plane").get<bool>()) return PlaneTheorem{m};
  return SurfaceTheorem{m};
}

int Theorem::m() const {
  return std::visit([](const auto& kind) { return kind.m; }, kind_);
}

TheoremNames Theorem::names() const {
  TheoremNames names = std::visit([](const auto& kind) { return kind.names; }, kind_);
  if (*this == MixedTheorem{m(), false}) names.flag = "--mixed --plane";
  return names;
}

std::filesystem::path Theorem::place_in_data() const {
  return std::filesystem::path(names().folder) / fmt::format("m{:0{}}", m(), names().digits);
}

Json Theorem::keys() const {
  return std::visit([](const auto& kind) { return kind.keys(); }, kind_);
}

std::unique_ptr<Planner> Theorem::planner(const ProofOptions& options, Shard shard) const {
  return std::visit([&](const auto& kind) { return kind.planner(options, shard); }, kind_);
}

ProofCost Theorem::cost() const {
  return std::visit([](const auto& kind) { return kind.cost(); }, kind_);
}

SpeedSample Theorem::speed_sample() const {
  return std::visit([](const auto& kind) { return kind.speed_sample; }, kind_);
}

std::string Theorem::command() const {
  const std::string_view flag = names().flag;
  return fmt::format("prove {}{}{}", m(), flag.empty() ? "" : " ", flag);
}

void Theorem::require_memory() const {
  hirz::require_memory(cost().bytes, command());
}

std::optional<std::string> Theorem::execute(const Task& task) {
  for (const Theorem& theorem : every_theorem(0)) {
    if (theorem.names().task_kind == task.kind)
      return std::visit([&](const auto& kind) { return kind.execute(task); }, theorem.kind_);
  }
  return std::nullopt;
}

System Theorem::system_of(const Finding& found) const {
  return ask_one_multiplicity(kind_, [&](const auto& kind) { return kind.system_of(found); });
}

std::string Theorem::system_name(const Finding& found) const {
  return ask_one_multiplicity(kind_, [&](const auto& kind) { return kind.system_name(found); });
}

bool Theorem::contradicts_conjecture(const Finding& special) const {
  return ask_one_multiplicity(
      kind_, [&](const auto& kind) { return kind.contradicts_conjecture(special); });
}

Wording Theorem::wording() const {
  return std::visit([](const auto& kind) { return kind.wording(); }, kind_);
}

std::string Theorem::statement(std::size_t special) const {
  if (const auto* mixed = std::get_if<MixedTheorem>(&kind_)) return mixed->statement();
  const std::string exceptions = counted(special, "special system");
  return fmt::format("For `m = {}`, {}", m(), ask_one_multiplicity(kind_, [&](const auto& kind) {
                       return kind.statement(exceptions);
                     }));
}

std::string Theorem::headline(std::size_t special) const {
  if (const auto* mixed = std::get_if<MixedTheorem>(&kind_)) return mixed->headline();
  const Wording words = wording();
  return fmt::format("every dimension {} is known, with {}{}", words.place,
                     counted(special, "special system"), words.table_scope);
}

FormalTheorem Theorem::in_coq() const {
  return std::visit([](const auto& kind) { return kind.in_coq(); }, kind_);
}

bool Theorem::hints_need_certificate() const {
  return std::visit([](const auto& kind) { return kind.hints_need_certificate; }, kind_);
}

Json Theorem::hints(const Certificate* proof, std::uint64_t seed) const {
  return std::visit([&](const auto& kind) { return kind.hints(proof, seed); }, kind_);
}

}  // namespace hirz
