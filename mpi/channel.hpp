// Messages between ranks. Nothing here blocks on another rank, so two ranks that send to each other
// cannot deadlock. Messages are probed before they are received, and long ones travel in pieces.
#pragma once

#include <boost/mpi/communicator.hpp>
#include <list>
#include <map>
#include <optional>
#include <string>

namespace hirz {

enum class MessageKind {
  task,       // to a worker
  quit,       // to a worker
  outcome,    // to rank 0
  heartbeat,  // to rank 0, from a worker that is busy
  stopped,    // to rank 0, from a worker that got a signal
  goodbye,    // to rank 0: the last message of a worker
};

struct Message {
  int source = 0;
  MessageKind kind = MessageKind::quit;
  std::string body;
};

class Channel {
 public:
  void send(int rank, MessageKind kind, std::string_view body = {});
  std::optional<Message> receive();
  // Moves the sends along, and says whether all of them have left.
  bool sends_done();

 private:
  boost::mpi::communicator world_;
  std::list<boost::mpi::request> sending_;
  std::map<int, std::string> partial_;  // by source
};

}  // namespace hirz
