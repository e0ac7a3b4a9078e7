package io.torsio.documents.batch.cases;

import io.torsio.documents.table.Row;
import io.torsio.message.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one axis with the notes among and below them, or one row that is no axis.
 *
 * @param name empty if it has none
 * @param hasCases whether its rows are cases, even if there is only one
 * @param fault why the rows cannot be taken as one axis
 * @param warning about its name
 */
public record AxisRows(
    List<Row> rows,
    String name,
    boolean hasCases,
    @Nullable Message fault,
    @Nullable Message warning) {}
