package io.torsio.documents.batch;

import io.torsio.codes.Part;
import io.torsio.documents.batch.cases.ListedAxis;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.view.selection.PreviousView;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What came of one axis of a list.
 *
 * @param row the number of its first row
 * @param name its own, or else its place in the list
 * @param cases the names of its cases; none if it runs in one way
 * @param governing the row of its governing case, or its first row
 * @param parts of one coupling; none unless an order list is wanted and the axis has a suitable
 *     coupling
 * @param previous where the list was a result already, and this axis has another answer now
 * @param faulty the cells that its errors are about
 * @param calculation gives all its working; null for an axis with an error
 */
public record AxisView(
    long row,
    String name,
    List<String> cases,
    long quantity,
    RowView governing,
    List<Part> parts,
    @Nullable PreviousView previous,
    ListedAxis listed,
    List<ListedAxis.Cell> faulty,
    @Nullable Supplier<Calculation> calculation) {}
