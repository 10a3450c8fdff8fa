// Sends and receives are started without waiting, and are polled.
#include "mpi/channel.hpp"

#include <utility>

namespace hirz {
namespace {

constexpr int only_tag = 0;
constexpr std::size_t piece_bytes = std::size_t{4} << 20U;

}  // namespace

void Channel::send(int rank, MessageKind kind, std::string_view body) {
  do {
    auto& [bytes, request] = sending_.emplace_back();
    bytes = body.substr(0, piece_bytes);
    body.remove_prefix(bytes.size());
    bytes += static_cast<char>(body.empty() ? kind : MessageKind::piece);
    request = world_.isend(rank, only_tag, bytes.data(), static_cast<int>(bytes.size()));
  } while (!body.empty());
}

bool Channel::start_receiving() {
  // Open MPI makes progress after a probe has failed, so a second one may succeed.
  auto status = world_.iprobe(boost::mpi::any_source, only_tag);
  if (!status) status = world_.iprobe(boost::mpi::any_source, only_tag);
  if (!status) return false;
  auto& [bytes, request] = incoming_[status->source()].transfers.emplace_back();
  bytes.resize(status->count<char>().value());
  request = world_.irecv(status->source(), only_tag, bytes.data(), static_cast<int>(bytes.size()));
  return true;
}

std::optional<Message> Channel::receive() {
  sends_done();
  do {
    for (auto& [source, incoming] : incoming_) {
      if (incoming.transfers.empty() || !incoming.transfers.front().request.test()) continue;
      incoming.body += incoming.transfers.front().bytes;
      incoming.transfers.pop_front();
      Message message{source, static_cast<MessageKind>(incoming.body.back()), {}};
      incoming.body.pop_back();
      if (message.kind == MessageKind::piece) return message;
      message.body = std::exchange(incoming.body, {});
      if (incoming.transfers.empty()) incoming_.erase(message.source);
      return message;
    }
  } while (start_receiving());
  return std::nullopt;
}

bool Channel::sends_done() {
  sending_.remove_if([](Transfer& transfer) { return transfer.request.test().has_value(); });
  return sending_.empty();
}

}  // namespace hirz
