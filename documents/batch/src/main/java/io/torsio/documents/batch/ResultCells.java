package io.torsio.documents.batch;

import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter;
import io.torsio.files.json.Literal;
import io.torsio.i18n.Language;
import io.torsio.selection.axis.Field;
import io.torsio.services.input.FieldReader;
import java.util.regex.Pattern;

/** Writes a list's cells back so that the office which made it can open the result. */
record ResultCells(AxisList list) {
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]{0,8})(\\.[0-9]{0,5}[1-9])?");

  /** The input's separator and decimal mark, if it is text. */
  TableWriter.Dialect dialect(Language language) {
    if (list.format() != TableFormat.CSV) {
      return TableWriter.Dialect.forExcel(language);
    }
    char usual = list.separator() == ';' ? ',' : '.';
    return new TableWriter.Dialect(
        list.separator(), list.decimalMark() == 0 ? usual : list.decimalMark(), true);
  }

  /**
   * A cell for a workbook. Names, and digits that a number would change such as 007 or 1.10, stay
   * text.
   */
  Object typed(int column, Object cell) {
    FieldReader field = list.readerOf(column);
    if (cell instanceof Literal number
        && field != null
        && field.field().kind() == Field.Kind.QUANTITY) {
      return number.doubleValue();
    }
    if (!(cell instanceof String || cell instanceof Literal)) {
      return cell;
    }
    String text = cell.toString();
    if (field != null) {
      return field.bareNumber(Row.unpadded(text)).map(Object.class::cast).orElse(text);
    }
    String pointed = list.decimalMark() == ',' ? text.replace('.', ' ').replace(',', '.') : text;
    return PLAIN_NUMBER.matcher(pointed).matches() ? Double.valueOf(pointed) : text;
  }
}
