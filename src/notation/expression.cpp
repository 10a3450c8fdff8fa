#include "notation/expression.hpp"

#include <cctype>
#include <regex>

#include "common/error.hpp"
#include "common/limits.hpp"
#include "common/text.hpp"

namespace hirz {
namespace {

constexpr std::size_t longest_expression = 4000;

class ExpressionReader {
 public:
  ExpressionReader(std::string text, const GroundField& field)
      : text_(std::move(text)), field_(field) {}

  Number read() {
    if (text_.size() > longest_expression) fail(Exit::bad_input, "a coordinate is far too long");
    Number value = sum(0);
    if (peek() != '\0' || at_ < text_.size()) refuse();
    return value;
  }

 private:
  char peek() {
    at_ = std::min(text_.find_first_not_of(" \t", at_), text_.size());
    return text_[at_];
  }
  bool accept(std::string_view token) {
    peek();
    const bool found = std::string_view(text_).substr(at_).starts_with(token);
    at_ += found ? token.size() : 0;
    return found;
  }
  [[noreturn]] void refuse() const {
    fail(Exit::bad_input, "'{}' is not a number such as -3, 1/2 or 0.5{}", printable(text_),
         field_.letter().empty() ? "; a letter needs --field"
                                 : ", or a polynomial in " + field_.letter());
  }

  Number sum(int depth) {
    constexpr int deepest = 16;
    if (depth == deepest) refuse();
    Number value = product(depth);
    while (peek() == '+' || peek() == '-') value = field_.sum(value, product(depth));
    return value;
  }

  Number product(int depth) {
    Number value = field_.reduced({accept("-") ? -1 : 1});
    accept("+");
    for (value = field_.product(value, power(depth)); true; require_modest(value)) {
      if (accept("/")) {
        value = field_.product(value, inverse(power(depth)));
      } else if (accept("*") || peek() == '(' ||
                 std::isalpha(static_cast<unsigned char>(peek())) != 0) {
        value = field_.product(value, power(depth));
      } else {
        return value;
      }
    }
  }

  Number power(int depth) {
    Number base = atom(depth);
    if (!accept("^")) return base;
    const bool enclosed = accept("{") || accept("(");
    if (accept("-")) base = inverse(base);
    const std::size_t end = std::min(text_.find_first_not_of("0123456789", at_), text_.size());
    std::int64_t exponent =
        parse_integer(text_.substr(at_, end - at_), "an exponent", 0, INT64_MAX);
    at_ = end;
    if (enclosed && !accept("}") && !accept(")")) refuse();
    Number value{1};
    for (; exponent > 0; exponent /= 2) {
      require_modest(base);
      if (exponent % 2 == 1) value = field_.product(value, base);
      if (exponent > 1) base = field_.product(base, base);
    }
    return value;
  }

  Number atom(int depth) {
    if (accept("frac{")) {
      const Number top = closed("}", depth);
      if (!accept("{")) refuse();
      return field_.product(top, inverse(closed("}", depth)));
    }
    if (accept("(")) return closed(")", depth);
    if (!field_.letter().empty() && accept(field_.letter())) return field_.reduced({0, 1});
    return decimal();
  }

  Number closed(std::string_view closing, int depth) {
    Number value = sum(depth + 1);
    if (!accept(closing)) refuse();
    return value;
  }

  Number decimal() {
    static const std::regex form(R"((\d+)(?:\.(\d*))?(?:[eE]([-+]?\d{1,3}))?)");
    static const std::regex without_exponent(R"((\d+)(?:\.(\d*))?())");
    const bool e_is_taken = field_.letter() == "e" || field_.letter() == "E";
    std::smatch match;
    peek();
    if (!std::regex_search(text_.cbegin() + at_, text_.cend(), match,
                           e_is_taken ? without_exponent : form,
                           std::regex_constants::match_continuous))
      refuse();
    at_ += match.length();
    const long exponent = (match.length(3) > 0 ? std::stol(match[3]) : 0) - match.length(2);
    const std::string zeros(std::labs(exponent), '0');
    mpq_class value(mpz_class(match.str(1) + match.str(2) + (exponent > 0 ? zeros : ""), 10),
                    mpz_class('1' + (exponent < 0 ? zeros : ""), 10));
    value.canonicalize();
    return field_.product(field_.reduced({value.get_num()}),
                          inverse(field_.reduced({value.get_den()})));
  }

  [[nodiscard]] Number inverse(const Number& value) const {
    if (std::optional<Number> found = field_.inverse(value)) return std::move(*found);
    fail(Exit::bad_input, "'{}' has no value {}: a denominator is {}", printable(text_),
         field_.description(), value.empty() ? "0 there" : "not a number");
  }

  void require_modest(const Number& value) const {
    constexpr std::size_t most_digits = 10'000;
    const auto is_huge = [](const mpq_class& c) {
      return mpz_sizeinbase(c.get_num_mpz_t(), 10) + mpz_sizeinbase(c.get_den_mpz_t(), 10) >
             most_digits;
    };
    if (std::ssize(value) > limits::field_degree + 1 || std::ranges::any_of(value, is_huge))
      fail(Exit::bad_input, "'{}' is past the limit of {} digits, or of the degree {}",
           printable(text_), most_digits, limits::field_degree);
  }

  std::string text_;
  const GroundField& field_;
  std::size_t at_ = 0;
};

}  // namespace

std::string plain_numbers(std::string_view text) {
  static const std::vector<std::pair<std::string_view, std::string_view>> spellings{
      {"**", "^"},         {"−", "-"},
      {"–", "-"},          {"·", "*"},
      {"\\cdot", "*"},     {"\\colon", ":"},
      {"∶", ":"},          {"²", "^2"},
      {"³", "^3"},         {"ω", "omega"},
      {"ζ", "zeta"},       {"ε", "epsilon"},
      {"α", "alpha"},      {"\\varepsilon", "epsilon"},
      {"\\left", ""},      {"\\right", ""},
      {"\\qquad", " "},    {"\\quad", " "},
      {"\\\\", " "},       {"\\,", " "},
      {"\\;", " "},        {"\\!", ""},
      {"\\ ", " "},        {"\\{", "{"},
      {"\\}", "}"},        {"\\[", " "},
      {"\\]", " "},        {"\\dfrac", "frac"},
      {"\\tfrac", "frac"}, {"\\", ""},
      {"\u00A0", " "},     {"$", ""},
      {"\"", ""},          {"'", ""},
      {"₀", "0"},          {"₁", "1"},
      {"₂", "2"},          {"₃", "3"},
      {"₄", "4"},          {"₅", "5"},
      {"₆", "6"},          {"₇", "7"},
      {"₈", "8"},          {"₉", "9"}};
  std::string plain;
  while (!text.empty()) {
    const auto found = std::ranges::find_if(
        spellings, [&](const auto& entry) { return text.starts_with(entry.first); });
    plain += found == spellings.end() ? text.substr(0, 1) : found->second;
    text.remove_prefix(found == spellings.end() ? 1 : found->first.size());
  }
  for (std::size_t at = 0; (at = plain.find("Fraction(", at)) != std::string::npos;) {
    plain.erase(at, std::size("Fraction") - 1);
    if (const std::size_t comma = plain.find(',', at); comma < plain.find(')', at))
      plain[comma] = '/';
  }
  return plain;
}

Number parse_number(std::string_view text, const GroundField& field) {
  return ExpressionReader(plain_numbers(text), field).read();
}

GroundField parse_field(std::string_view text, std::uint64_t prime) {
  try {
    std::string plain = plain_numbers(text);
    if (plain.size() > longest_expression) fail(Exit::bad_input, "it is too long");
    plain = std::regex_replace(plain, std::regex("= *0 *$"), "");
    std::smatch letter;
    if (!std::regex_search(plain, letter, std::regex(R"([A-Za-z]+(_?\d+)?)")))
      fail(Exit::bad_input, "expected a polynomial such as w^2+w+1; a prime field is --prime P");
    GroundField field(prime, letter.str());
    field.adjoin_root(ExpressionReader(plain, field).read());
    return field;
  } catch (const Error& error) {
    fail(error.code(), "--field '{}': {}", printable(text), error.what());
  }
}

}  // namespace hirz
