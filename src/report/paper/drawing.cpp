// A cell is marked if the next frame lacks it.
#include "report/paper/drawing.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "geometry/reduce.hpp"

namespace hirz {
namespace {

enum class Cell { none, stays, goes };

Cell cell_at(const std::vector<Diagram>& frames, std::size_t frame, std::size_t x, std::size_t y) {
  if (y >= frames[frame][x]) return Cell::none;
  if (frame + 1 == frames.size()) return Cell::stays;
  const Diagram& next = frames[frame + 1];
  return x < next.size() && y < next[x] ? Cell::stays : Cell::goes;
}

std::string caption(const std::vector<Diagram>& frames, std::size_t frame) {
  return fmt::format("{}diag({}), {} cells", frame == 0 ? "" : fmt::format("reduction {}: ", frame),
                     to_string(frames[frame]), cells(frames[frame]));
}

}  // namespace

std::vector<Diagram> drawing_frames(Diagram diagram, int m, std::int64_t most) {
  constexpr std::size_t largest_area = 2'000'000;
  std::vector<Diagram> frames;
  std::size_t area = 0;
  do {
    area += diagram.size() * tallest_layer(diagram);
    if (area > largest_area) {
      fail(Exit::bad_input,
           "the picture of D would have more than {} cells, which is the limit. Draw fewer "
           "--steps, or a smaller diagram",
           largest_area);
    }
    frames.push_back(diagram);
  } while (m > 0 && std::ssize(frames) <= most && reduce(m, diagram));
  return frames;
}

std::string draw_text(const std::vector<Diagram>& frames) {
  std::string text;
  for (std::size_t frame = 0; frame < frames.size(); ++frame) {
    text += (frame == 0 ? "" : "\n") + caption(frames, frame) + '\n';
    for (std::size_t y = tallest_layer(frames[frame]); y-- > 0;) {
      std::string line;
      for (std::size_t x = 0; x < frames[frame].size(); ++x) {
        line += {" #o"[static_cast<int>(cell_at(frames, frame, x, y))], ' '};
      }
      text += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
    }
  }
  return frames.size() > 1 ? text + "\n(o: removed by the next reduction)\n" : text;
}

std::string draw_svg(const std::vector<Diagram>& frames) {
  constexpr std::size_t side = 16;
  constexpr std::size_t letter_width = 8;
  std::string shapes;
  std::size_t top = side;
  std::size_t width = 0;
  for (std::size_t frame = 0; frame < frames.size(); ++frame) {
    const std::string text = caption(frames, frame);
    const std::size_t height = tallest_layer(frames[frame]);
    shapes += fmt::format("<text x=\"{}\" y=\"{}\">{}</text>\n", side, top + side / 2, text);
    for (std::size_t x = 0; x < frames[frame].size(); ++x) {
      for (std::size_t y = 0; y < frames[frame][x]; ++y) {
        shapes +=
            fmt::format("<rect x=\"{0}\" y=\"{1}\" width=\"{2}\" height=\"{2}\" fill=\"{3}\"/>\n",
                        side * (x + 1), top + side * (height - y), side - 2,
                        cell_at(frames, frame, x, y) == Cell::goes ? "#e69f00" : "#0072b2");
      }
    }
    top += side * (height + 2);
    width = std::max({width, side * frames[frame].size(), letter_width * text.size()});
  }
  return fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" "
      "font-family=\"monospace\" font-size=\"13\">\n{}</svg>\n",
      width + 2 * side, top, shapes);
}

}  // namespace hirz
