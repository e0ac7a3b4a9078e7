package io.torsio.documents.batch.heading;

import io.torsio.selection.axis.Field;
import java.util.List;
import java.util.stream.Stream;

/**
 * The field that a heading names.
 *
 * @param name the cell that names it; all of them together if none does alone
 * @param units those that it is given; more than one must agree
 * @param literal whether the name is one of the field's own, and not just made of the same words
 * @param doubtful whether the column may hold something less than the field, such as a rated speed
 */
public record Meaning(
    Field<?> field, String name, List<String> units, boolean literal, boolean doubtful) {
  public Meaning withUnit(String unit) {
    List<String> more = Stream.concat(units.stream(), Stream.of(unit)).toList();
    return new Meaning(field, name, more, literal, doubtful);
  }
}
