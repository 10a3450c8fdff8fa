// Each claim or family is a rectangle, and each (n,b) with special systems a dot.
#include "report/runs/map.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>

#include "paper/plan/attempts.hpp"
#include "paper/plan/region.hpp"

namespace hirz {
namespace {

constexpr double plot_left = 50;
constexpr double plot_top = 12;
constexpr double plot_width = 660;
constexpr double plot_height = 340;
constexpr std::string_view strip_colour = "#d9d9d9";

// What one claim or family covers.
struct Area {
  std::string_view kind;
  Region region;
};

// Told apart with any kind of colour vision.
std::string_view colour_of(std::string_view kind) {
  static const std::map<std::string_view, std::string_view> colours{
      {"setbign", "#0072b2"},        {"setbign23", "#0072b2"}, {"setbignb", "#56b4e9"},
      {"setnb", "#009e73"},          {"setnba", "#f0e442"},    {"setpb", "#cc79a7"},
      {"setpba", "#e69f00"},         {"row", "#f0e442"},       {"window", "#009e73"},
      {"window, n mod c", "#0072b2"}};
  return colours.at(kind);
}

// The claims for the residues of n are drawn as one area, once there is one for each.
std::vector<Area> areas_of(const Certificate& certificate) {
  std::vector<Area> areas;
  for (const GoodFamily& good : certificate.families) {
    const Family family = family_of(certificate.m(), good);
    areas.push_back({signature(family.kind).name, region(family)});
  }
  std::set<int> residues;
  int last_n = 0;
  for (const Claim& claim : certificate.claims) {
    const std::string_view window = claim.n_step > 0 ? "window, n mod c" : "window";
    areas.push_back(
        {claim.period > 0 ? window : "row",
         {claim.n, claim.n, claim.b_min, claim.period > 0 ? unbounded : claim.b_max, 0}});
    if (claim.n_step > 0) residues.insert(claim.n % claim.n_step);
    last_n = std::max(last_n, claim.n);
  }
  if (std::ssize(residues) == conditions(certificate.m()))
    areas.push_back(
        {"window, n mod c", {last_n + 1, unbounded, certificate.m() + 2, unbounded, 0}});
  return areas;
}

// n is drawn on a logarithmic scale: the special systems crowd at small n, and N is in the
// hundreds.
struct Axes {
  int n_end = 8;
  int b_begin = 0;
  int b_end = 0;

  [[nodiscard]] double x(double n) const {
    return plot_left +
           plot_width * std::log1p(std::min<double>(n, n_end) / 3) / std::log1p(n_end / 3.0);
  }
  [[nodiscard]] double y(double b) const {
    return plot_top + plot_height * (b_end - std::min<double>(b, b_end)) / (b_end - b_begin);
  }
};

std::string region_shape(const Axes& axes, const Region& region, std::string_view colour,
                         const std::string& title) {
  const double left = axes.x(region.n_min);
  const double top = axes.y(region.b_max + 1.0);
  return fmt::format(
      R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" fill="{}"><title>{}</title></rect>)"
      "\n",
      left, top, axes.x(region.n_max + 1.0) - left + 0.3, axes.y(region.b_min) - top + 0.3, colour,
      title);
}

// Neighbouring areas of one kind are drawn as one shape, which keeps the page small.
std::string area_shapes(const Axes& axes, const std::vector<Area>& areas) {
  std::map<std::tuple<std::string_view, int, int>, Region> shapes;  // by kind, b and the next n
  for (auto [kind, covered] : areas) {
    const auto before = shapes.find({kind, covered.b_min, covered.n_min});
    if (before != shapes.end()) covered.n_min = shapes.extract(before).mapped().n_min;
    shapes[{kind, covered.b_min, std::min(covered.n_max, unbounded - 1) + 1}] = covered;
  }
  std::string svg;
  for (const auto& [key, covered] : shapes) {
    const std::string_view kind = std::get<0>(key);
    svg +=
        region_shape(axes, covered, colour_of(kind),
                     fmt::format("{}, from n = {} and b = {}", kind, covered.n_min, covered.b_min));
  }
  return svg;
}

std::string marks(const Axes& axes, const std::vector<Finding>& findings, std::string_view colour,
                  std::string_view what) {
  std::map<std::pair<int, int>, int> counts;
  for (const Finding& found : findings) ++counts[{found.n, found.b}];
  std::string svg;
  for (const auto& [place, count] : counts) {
    const auto [n, b] = place;
    svg += fmt::format(
        R"(<circle cx="{:.1f}" cy="{:.1f}" r="{:.1f}" fill="{}"><title>n = {}, b = {}: {} {}</title></circle>)"
        "\n",
        (axes.x(n) + axes.x(n + 1)) / 2, axes.y(b + 0.5),
        std::min(5.5, 1.8 + 0.9 * std::log(count)), colour, n, b, count, what);
  }
  return svg;
}

std::string label(double x, double y, std::string_view anchor, const std::string& text) {
  return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" text-anchor="{}">{}</text>)"
                     "\n",
                     x, y, anchor, text);
}

std::string axis_labels(const Axes& axes) {
  const double bottom = plot_top + plot_height;
  std::string svg = label(plot_left + plot_width / 2, bottom + 36, "middle", "n (logarithmic)") +
                    label(10, plot_top + plot_height / 2, "middle", "b");
  for (const int n : {0, 1, 2, 3, 5, 10, 20, 50, 100, 200, 500, 1000, 2000}) {
    if (n < axes.n_end)
      svg += label((axes.x(n) + axes.x(n + 1)) / 2, bottom + 16, "middle", std::to_string(n));
  }
  for (int b = axes.b_begin; b < axes.b_end; b += 1 + (axes.b_end - axes.b_begin) / 20) {
    svg += label(plot_left - 6, axes.y(b + 0.5) + 4, "end", std::to_string(b));
  }
  return svg;
}

std::string legend(const Certificate& certificate, const std::vector<Area>& areas) {
  std::set<std::string_view> kinds;
  for (const Area& area : areas) kinds.insert(area.kind);
  constexpr double left = plot_left + plot_width + 16;
  double y = plot_top;
  std::string svg;
  const auto entry = [&](std::string_view colour, std::string_view name, bool round) {
    svg += fmt::format(R"(<rect x="{}" y="{}" width="12" height="12" rx="{}" fill="{}"/>)", left, y,
                       round ? 6 : 0, colour) +
           label(left + 18, y + 11, "start", std::string(name));
    y += 22;
  };
  for (const std::string_view kind : kinds) entry(colour_of(kind), kind, false);
  entry(strip_colour, "strip, by formula", false);
  entry("#000", "special systems", true);
  if (!certificate.undecided.empty()) entry("#d00", "not decided", true);
  return svg;
}

}  // namespace

std::string plan_map_svg(const Certificate& certificate) {
  const int m = certificate.m();
  Axes axes{8, m, m + 6};
  const std::vector<Area> areas = areas_of(certificate);
  for (const auto& [kind, covered] : areas) {
    axes.n_end = std::max(axes.n_end, covered.n_min * 3 / 2 + 2);
    axes.b_end = std::max(axes.b_end, covered.b_min + 3);
  }
  return fmt::format(
             R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 870 395" font-family="sans-serif" font-size="12" role="img" )"
             R"(aria-label="The plan for m = {}">)"
             "\n",
             m) +
         region_shape(axes, {0, unbounded, m, m + 1, 0}, strip_colour,
                      "the strip, which a formula settles") +
         area_shapes(axes, areas) + marks(axes, certificate.special, "#000", "special") +
         marks(axes, certificate.undecided, "#d00", "not decided") + axis_labels(axes) +
         legend(certificate, areas) + "</svg>\n";
}

}  // namespace hirz
