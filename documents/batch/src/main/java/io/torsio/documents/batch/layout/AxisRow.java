package io.torsio.documents.batch.layout;

import io.torsio.message.Message;
import io.torsio.services.input.Draft;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row as it was read.
 *
 * @param cells those to write before its result
 * @param draft null for a row that is no axis or cannot be read
 * @param fault why it cannot be read
 * @param quantity how many couplings it stands for; null if it does not say, or if nobody asks
 * @param notes what was not used, or why it is no axis
 * @param warnings those of the notes that are about this row alone
 * @param doubts about the columns in which it has a value, each with that cell
 */
public record AxisRow(
    long number,
    List<Object> cells,
    @Nullable Draft draft,
    @Nullable Message fault,
    @Nullable Long quantity,
    List<Message> notes,
    List<Message> warnings,
    Map<Doubt, Object> doubts) {}
