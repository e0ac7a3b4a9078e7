package io.torsio.documents.batch;

import io.torsio.message.Message;

/** How many rows ended how. */
public record Tally(long ok, long none, long errors) {
  public long rows() {
    return ok + none + errors;
  }

  public Message message() {
    return Message.of("batch.tally", rows(), ok, none, errors);
  }

  Tally plus(RowView.Status status) {
    return switch (status) {
      case OK -> new Tally(ok + 1, none, errors);
      case NONE -> new Tally(ok, none + 1, errors);
      case ERROR -> new Tally(ok, none, errors + 1);
      case CARRIED -> this;
    };
  }
}
