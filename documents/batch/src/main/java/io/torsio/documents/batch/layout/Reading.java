package io.torsio.documents.batch.layout;

import io.torsio.documents.batch.heading.Headings;
import io.torsio.documents.batch.heading.Meaning;
import io.torsio.i18n.Language;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.axis.Field;
import io.torsio.services.input.FieldReader;
import io.torsio.services.input.InputFields;
import java.util.List;

/**
 * How one table's names and values are read.
 *
 * @param source what faults of the table as a whole are reported under
 */
record Reading(
    String source, InputFields fields, Language numbers, Headings headings, ColumnMap map) {
  /** For the values under a heading. Units that do not fit or do not agree are faults. */
  FieldReader reader(Meaning meaning, String name, List<Finding> faults) {
    FieldReader own = fields.reader(meaning.field(), numbers);
    try {
      List<FieldReader> each = meaning.units().stream().map(own::inUnit).toList();
      for (FieldReader other : each) {
        if (!other.hasUnitOf(each.get(0))) {
          faults.add(Finding.of(name, "batch.two-units", each.get(0).unit(), other.unit()));
          break;
        }
      }
      return each.isEmpty() ? own : each.get(0);
    } catch (InvalidInputException e) {
      for (Finding fault : e.faults()) {
        faults.add(
            Finding.of(name, "batch.bad-unit", fault.message(), name, meaning.field().key()));
      }
      return own;
    }
  }

  boolean reads(Field<?> field, String text) {
    return fields.draft(numbers).put(field, text).value(field).isPresent();
  }
}
