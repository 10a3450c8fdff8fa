// A formula is set symbol by symbol, from one table.
#include "report/markup.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <map>

namespace hirz {
namespace {

struct Symbol {
  std::string_view plain;
  std::string_view latex;
  std::string_view html;
};

constexpr std::array<Symbol, 18> symbols{{{"·", "\\cdot ", "·"},
                                          {" on ", "\\mbox{ on }", " on "},
                                          {"conv", "\\mathop{\\mathrm{conv}}", "conv"},
                                          {"...", "\\ldots ", "…"},
                                          {"Γ", "\\Gamma ", "Γ"},
                                          {" curves ", "\\mbox{ curves }", " curves "},
                                          {">=", "\\ge ", "≥"},
                                          {"<=", "\\le ", "≤"},
                                          {"<", "<", "&lt;"},
                                          {">", ">", "&gt;"},
                                          {"-", "-", "−"},
                                          {"dim", "\\dim ", "dim"},
                                          {"min", "\\min", "min"},
                                          {"max", "\\max", "max"},
                                          {"sum", "\\sum", "∑"},
                                          {"ceil", "\\mathop{\\mathrm{ceil}}", "ceil"},
                                          {"floor", "\\mathop{\\mathrm{floor}}", "floor"},
                                          {"L", "\\mathcal{L}", "<i>L</i>"}}};

// A subscript or a power is one letter, a number, or stands in braces.
std::string_view take_script(std::string_view& text) {
  std::size_t length =
      std::max<std::size_t>(std::min(text.find_first_not_of("0123456789"), text.size()), 1);
  const bool braced = text.starts_with('{');
  if (braced) length = text.find('}') + 1;
  const std::string_view script = braced ? text.substr(1, length - 2) : text.substr(0, length);
  text.remove_prefix(length);
  return script;
}

std::string formula(std::string_view text, bool latex) {
  std::string set;
  while (!text.empty()) {
    const auto* symbol =
        std::ranges::find_if(symbols, [&](const Symbol& s) { return text.starts_with(s.plain); });
    const char first = text.front();
    text.remove_prefix(symbol != symbols.end() ? symbol->plain.size() : 1);
    if (symbol != symbols.end()) {
      set += latex ? symbol->latex : symbol->html;
    } else if (first == '_' || first == '^') {
      const std::string script = formula(take_script(text), latex);
      set += latex ? fmt::format("{}{{{}}}", first, script)
                   : fmt::format(R"(<span class="sign">{2}</span><{0}>{1}</{0}>)",
                                 first == '_' ? "sub" : "sup", script, first);
    } else {
      set += !latex && std::isalpha(first) != 0 ? fmt::format("<i>{}</i>", first)
                                                : std::string(1, first);
    }
  }
  return set;
}

std::string latex_character(char c) {
  static const std::map<char, std::string> commands{
      {'\\', "\\textbackslash{}"}, {'^', "\\textasciicircum{}"}, {'~', "\\textasciitilde{}"},
      {'<', "\\textless{}"},       {'>', "\\textgreater{}"},     {'|', "\\textbar{}"}};
  if (commands.contains(c)) return commands.at(c);
  if (std::string_view("#$%&_{}").find(c) != std::string_view::npos) return {'\\', c};
  // Plain LaTeX stops at most characters outside ASCII.
  return {static_cast<unsigned char>(c) < 0x80 ? c : '?'};
}

}  // namespace

std::string escape(std::string_view text, Markup markup) {
  if (markup == Markup::plain) return std::string(text);
  std::string escaped;
  for (const char c : text) {
    if (markup == Markup::latex) {
      escaped += latex_character(c);
    } else if (std::string_view("<>&\"'").find(c) != std::string_view::npos) {
      escaped += fmt::format("&#{};", static_cast<int>(c));
    } else {
      escaped += c;
    }
  }
  return escaped;
}

std::string typeset(std::string_view sentence, Markup markup) {
  std::string set;
  for (bool in_formula = false; !sentence.empty(); in_formula = !in_formula) {
    const std::string_view part = sentence.substr(0, sentence.find('`'));
    sentence.remove_prefix(std::min(sentence.size(), part.size() + 1));
    if (!in_formula || markup == Markup::plain) {
      set += escape(part, markup);
    } else if (markup == Markup::latex) {
      set += '$' + formula(part, true) + '$';
    } else {
      set += "<span class=\"math\">" + formula(part, false) + "</span>";
    }
  }
  return set;
}

}  // namespace hirz
