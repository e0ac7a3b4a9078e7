package io.torsio.documents.batch;

import io.torsio.documents.table.Heading;
import io.torsio.documents.table.Row;
import io.torsio.i18n.QuantityReader;
import io.torsio.message.Spelling;
import io.torsio.selection.axis.Field;
import io.torsio.services.input.InputFields;
import io.torsio.services.input.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Knows a header cell by a field's key, flag, symbol, label or synonym, in any of the three
 * languages.
 */
final class ColumnNames {
  /** The single letters of mechanisms (m, p, F, v, i) mean other things on a motor's datasheet. */
  private static final Set<Field.Group> KNOWN_BY_SYMBOL =
      Set.of(Field.Group.DRIVE, Field.Group.SHAFTS, Field.Group.DUTY);

  private static final int SHORTEST_TO_GUESS = 4;

  private final Map<String, Field<?>> byName = new LinkedHashMap<>();
  private final Map<String, Field<?>> byLetter = new HashMap<>();
  private final Set<String> quantityNames;
  private final Set<String> doubtfulNames;

  /** A header cell's field, and the unit that the cell gives it. */
  record Match(Field<?> field, String unit) {}

  ColumnNames(InputFields fields) {
    fields.all().forEach(field -> byName.put(Names.fold(field.key()), field));
    for (Field<?> field : fields.all()) {
      for (String name :
          Names.inAllLanguages(
              fields.textsInAllLanguages(), field.label().key(), "synonym." + field.key())) {
        byName.putIfAbsent(Names.fold(name), field);
      }
      if (KNOWN_BY_SYMBOL.contains(field.group()) && !field.symbol().isEmpty()) {
        (field.symbol().length() == 1 ? byLetter : byName)
            .putIfAbsent(Names.fold(field.symbol()), field);
      }
    }
    doubtfulNames =
        Names.inAllLanguages(fields.textsInAllLanguages(), "synonym.doubtful", "synonym.doubtful")
            .stream()
            .map(Names::fold)
            .collect(Collectors.toSet());
    quantityNames =
        Names.inAllLanguages(fields.textsInAllLanguages(), "batch.quantity", "synonym.quantity")
            .stream()
            .map(Names::fold)
            .collect(Collectors.toSet());
  }

  Optional<Match> match(String cell) {
    for (Heading heading : Heading.readingsOf(cell)) {
      Field<?> field = field(heading.name()).orElse(null);
      if (field != null) {
        // "Peak torque (T_AS)" names its field twice, and no unit.
        boolean twice =
            !QuantityReader.isUnit(heading.unit())
                && field(heading.unit()).equals(Optional.of(field));
        return Optional.of(
            new Match(field, twice || field.kind() != Field.Kind.QUANTITY ? "" : heading.unit()));
      }
    }
    return Optional.empty();
  }

  /** A rated speed need not be the top speed, and a capital N may just number the rows. */
  boolean isDoubtful(String cell) {
    return cell.equals("N")
        || Heading.readingsOf(cell).stream()
            .anyMatch(heading -> doubtfulNames.contains(Names.fold(heading.name())));
  }

  boolean isQuantity(String cell) {
    return Heading.readingsOf(cell).stream()
        .anyMatch(heading -> quantityNames.contains(Names.fold(heading.name())));
  }

  /** The field that an unknown cell is a slip of, or has the name of within it. */
  Optional<Field<?>> nearest(String cell) {
    List<String> names =
        byName.entrySet().stream()
            .filter(
                entry ->
                    entry.getValue().kind() != Field.Kind.TEXT
                        && entry.getKey().length() >= SHORTEST_TO_GUESS)
            .map(Map.Entry::getKey)
            .toList();
    for (Heading heading : Heading.readingsOf(cell)) {
      String folded = Names.fold(heading.name());
      if (folded.length() >= SHORTEST_TO_GUESS) {
        Optional<String> near =
            Spelling.nearest(folded, names)
                .filter(name -> Spelling.distance(folded, name) <= Math.max(1, folded.length() / 5))
                .or(
                    () ->
                        names.stream()
                            .filter(
                                name ->
                                    name.length() > SHORTEST_TO_GUESS
                                        && (folded.contains(name)
                                            || (folded.length() > SHORTEST_TO_GUESS
                                                && name.endsWith(folded))))
                            .findFirst());
        if (near.isPresent()) {
          return near.map(byName::get);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * How many of a row's cells name a column. A cover sheet has names too, so those alone count as
   * one.
   */
  int score(Row row, ColumnMap map) {
    int known = 0;
    boolean values = false;
    for (int column = 0; column < row.cells().size(); column++) {
      if (row.cell(column) instanceof String text
          && text.chars().anyMatch(Character::isLetter)
          && (map.names(text) || match(text).isPresent())) {
        known++;
        values |= map.names(text) || match(text).orElseThrow().field().kind() != Field.Kind.TEXT;
      }
    }
    return values ? known : Math.min(1, known);
  }

  /** A letter counts only as it stands: "N." numbers the rows. */
  private Optional<Field<?>> field(String name) {
    String folded = Names.fold(name);
    return Optional.ofNullable(name.length() == 1 ? byLetter.get(folded) : byName.get(folded));
  }
}
