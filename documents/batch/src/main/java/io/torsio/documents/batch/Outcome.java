package io.torsio.documents.batch;

import io.torsio.codes.Part;
import io.torsio.message.Message;
import java.util.List;

/**
 * A row that is ready to be written.
 *
 * @param cells the input's, then the result's
 * @param parts of one coupling; none unless a parts list is wanted and the row has a recommendation
 * @param quantity how many couplings the row stands for
 */
record Outcome(
    RowView view, List<Object> cells, List<Part> parts, long quantity, List<Message> warnings) {}
