#include "notation/points.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <regex>

#include "common/error.hpp"
#include "common/files.hpp"
#include "common/limits.hpp"
#include "common/pasted_table.hpp"
#include "common/table.hpp"

namespace hirz {
namespace {

// An integer, a fraction or a decimal, exactly.
std::optional<mpq_class> parse_rational(const std::string& word) {
  constexpr std::size_t longest = 1000;
  static const std::regex form(
      R"((-|−|\+?)(\d+)(?:/(\d*[1-9]\d*)|(?:\.(\d+))?(?:[eE]([-+]?\d{1,3}))?))");
  std::smatch match;
  if (word.size() > longest || !std::regex_match(word, match, form)) return std::nullopt;
  const long exponent = (match[5].matched ? std::stol(match[5]) : 0) - match.length(4);
  const std::string zeros(std::labs(exponent), '0');
  const std::string denominator =
      match[3].matched ? match.str(3) : '1' + (exponent < 0 ? zeros : "");
  mpq_class value(mpz_class(match.str(2) + match.str(4) + (exponent > 0 ? zeros : ""), 10),
                  mpz_class(denominator, 10));
  value.canonicalize();
  return match.length(1) == 0 || match[1] == "+" ? value : mpq_class(-value);
}

std::optional<mpq_class> in_field(const mpq_class& value, std::uint64_t prime) {
  if (prime == 0) return value;
  const mpz_class modulus(std::to_string(prime));
  mpz_class residue;
  if (mpz_invert(residue.get_mpz_t(), value.get_den_mpz_t(), modulus.get_mpz_t()) == 0)
    return std::nullopt;
  residue = (residue * value.get_num() % modulus + modulus) % modulus;
  return mpq_class(residue);
}

std::vector<std::string> words_of(std::string_view line) {
  constexpr std::string_view between = " \t,;:()[]{}\"";
  std::vector<std::string> words;
  for (std::size_t at = 0; (at = line.find_first_not_of(between, at)) != std::string_view::npos;) {
    words.emplace_back(line.substr(at, line.find_first_of(between, at) - at));
    at += words.back().size();
  }
  return words;
}

bool is_random_point(std::string_view line) {
  const std::vector<std::string> words = words_of(line);
  return words.size() == 1 && (cell_name(words[0]) == "random" || cell_name(words[0]) == "general");
}

// Without a header.
std::vector<std::string> coordinates_in(std::string_view line) {
  const std::size_t last = line.find_last_not_of(" \t,;");
  // "0,5;1" is a decimal comma, not three coordinates.
  if (line.find(',') < last && line.find_first_of(";\t") < last)
    fail(Exit::bad_input, "it mixes separators; write a fraction as 1/2 or 0.5");
  static const std::regex gap(R"((^|[,;:\t(\[{])[ "]*[,;:\t])");
  if (last > 4000 || std::regex_search(line.begin(), line.begin() + last, gap))
    fail(Exit::bad_input, "a coordinate is missing, or far too long");
  return words_of(line);
}

struct PointColumns {
  std::vector<std::size_t> coordinates;  // none, if the heading is a title
  std::optional<std::size_t> multiplicity;
};

PointColumns point_columns(std::string_view heading, std::string_view source) {
  std::vector<std::string> names;
  for (const std::string_view cell : split_cells(heading, delimiter_of(heading)))
    names.push_back(cell_name(cell));
  PointColumns columns;
  for (const char* name : {"x", "y", "z"}) {
    if (std::ranges::count(names, name) != 1) break;
    columns.coordinates.push_back(std::ranges::find(names, name) - names.begin());
  }
  if (columns.coordinates.size() < 2) {
    if (delimiter_of(heading) != ' ' && !names[1].empty())
      fail(Exit::bad_input, "a header must name the columns x and y, and perhaps z");
    return {};
  }
  static const std::regex multiplicity(R"((m|mult\.?|multiplicity|multiplicities)(_?\{?i\}?)?)");
  static const std::regex doubtful(R"(^\\?([a-hk-mq-z]|mu|μ)([^a-z].*)?$|mult|order|weight|coord)");
  std::vector<std::string> unused;
  for (std::size_t place = 0; place < names.size(); ++place) {
    const std::string& name = names[place];
    if (std::ranges::count(columns.coordinates, place) > 0) continue;
    if (!columns.multiplicity && std::regex_match(name, multiplicity)) {
      columns.multiplicity = place;
    } else if (std::regex_search(name, doubtful)) {
      fail(Exit::bad_input,
           "the column '{}' may change the points, but hirz knows only x, y, z and m; if it is "
           "only a remark, call it note",
           printable(name));
    } else {
      unused.push_back(name.empty() ? "one without a name" : '\'' + printable(name) + '\'');
    }
  }
  if (!unused.empty())
    note(fmt::format("{}: these columns are not used: {}", source, fmt::join(unused, ", ")));
  return columns;
}

ChartPoint chart_point(const std::vector<std::string>& words, std::uint64_t prime, bool plane) {
  if (words.size() != 2 && (words.size() != 3 || !plane))
    fail(Exit::bad_input, "expected x,y{}, or the word random", plane ? " or x:y:z" : "");
  std::vector<mpq_class> values;
  for (const std::string& word : words) {
    const std::optional<mpq_class> value = parse_rational(word);
    if (!value)
      fail(Exit::bad_input, "'{}' is not a number such as -3, 1/2 or 0.5", printable(word));
    const std::optional<mpq_class> element = in_field(*value, prime);
    if (!element) fail(Exit::bad_input, "'{}' has no value modulo {}", printable(word), prime);
    values.push_back(*element);
  }
  values.resize(3, 1);
  // The last coordinate that is not zero becomes 1.
  const mpq_class scale = values[2] != 0 ? values[2] : (values[1] != 0 ? values[1] : values[0]);
  if (scale == 0) fail(Exit::bad_input, "0:0:0 is not a point");
  return {*in_field(values[0] / scale, prime), *in_field(values[1] / scale, prime), values[2] == 0};
}

}  // namespace

PointFile read_points(std::string bytes, std::string_view source, std::uint64_t prime, bool plane) {
  const std::string text = table_text(std::move(bytes), source);
  const auto heading = [](std::string_view line) {
    return !is_random_point(split_cells(line, delimiter_of(line))[0]) && is_heading(line);
  };
  PointColumns columns;
  std::string_view header;
  const auto start = [&](const std::vector<TextLine>& headings, TextLine /*first*/) {
    if (headings.empty()) return;
    header = headings.back().text;
    try {
      columns = point_columns(header, source);
    } catch (const Error& error) {
      fail(error.code(), "{}, line {}: {}", source, headings.back().number, error.what());
    }
  };
  PointFile file;
  const auto words_in = [&](std::string_view line) {
    if (is_random_point(line) && !columns.multiplicity) return words_of(line);
    if (columns.coordinates.empty()) return coordinates_in(line);
    const auto cells = split_cells(line, delimiter_of(header));
    if (cells.size() != split_cells(header, delimiter_of(header)).size())
      fail(Exit::bad_input, "the row and the header have different numbers of cells");
    if (columns.multiplicity) {
      std::string m = cell_name(cells[*columns.multiplicity]);
      if (m.ends_with(".0")) m.resize(m.size() - 2);
      file.multiplicities.push_back(
          {parse_integer(m, "the multiplicity", 0, limits::multiplicity), 1});
    }
    std::vector<std::string> words;
    for (const std::size_t place : columns.coordinates) words.push_back(cell_name(cells[place]));
    return words;
  };
  std::map<std::string, std::size_t> line_of;
  const auto visit = [&](std::string_view line, std::size_t number) {
    std::optional<ChartPoint>& point = file.points.emplace_back();
    try {
      const std::vector<std::string> words = words_in(line);
      const auto is_open = [](const std::string& word) {
        return word.empty() || is_random_point(word);
      };
      if (!words.empty() && is_random_point(words[0]) && std::ranges::all_of(words, is_open))
        return;
      point = chart_point(words, prime, plane);
      const auto [earlier, is_new] = line_of.emplace(
          fmt::format("{} {} {}", point->x.get_str(), point->y.get_str(), point->at_infinity),
          number);
      if (!is_new) fail(Exit::bad_input, "this is the point of line {} again", earlier->second);
    } catch (const Error& error) {
      fail(error.code(), "{}, line {}: {}", source, number, error.what());
    }
  };
  for_each_record(text, source, heading, start, visit);
  return file;
}

}  // namespace hirz
