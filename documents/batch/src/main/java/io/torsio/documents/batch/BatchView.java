package io.torsio.documents.batch;

import io.torsio.message.Finding;
import io.torsio.message.Message;
import java.util.List;

/**
 * What came of a batch.
 *
 * @param understanding which sheet was read, and how each column was understood
 * @param firstRows at most 50
 * @param order empty unless an order list was wanted
 * @param format the result's, as its id and its media type
 */
public record BatchView(
    Tally tally,
    List<Message> understanding,
    List<Finding> warnings,
    List<RowView> firstRows,
    OrderView order,
    String format,
    String mediaType) {
  public boolean hasMoreRows() {
    return firstRows.stream().filter(row -> row.status() != RowView.Status.CARRIED).count()
        < tally.rows();
  }
}
