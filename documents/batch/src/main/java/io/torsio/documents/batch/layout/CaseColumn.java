package io.torsio.documents.batch.layout;

import io.torsio.documents.batch.heading.Meaning;
import io.torsio.documents.table.Row;
import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.message.Spelling;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells a column that names an axis's cases from one that only looks like it. */
final class CaseColumn {
  private CaseColumn() {}

  /**
   * "Load case" is the kind of load above words such as "impact", and names cases above any others.
   */
  static Meaning meant(Meaning meaning, List<String> cells, Reading reading, Remarks remarks) {
    if (!meaning.field().equals(Fields.LOAD_TYPE)
        || !mayBeEither(meaning.name(), reading)
        || !reading.fields().all().contains(Fields.CASE)) {
      return meaning;
    }
    List<String> distinct = cells.stream().distinct().toList();
    String kind =
        distinct.stream()
            .filter(text -> reading.reads(Fields.LOAD_TYPE, text))
            .findFirst()
            .orElse(null);
    String other =
        distinct.stream()
            .filter(text -> !reading.reads(Fields.LOAD_TYPE, text))
            .findFirst()
            .orElse(null);
    if (kind != null && other != null) {
      remarks.faults.add(Finding.of(meaning.name(), "batch.mixed-cases", kind, other));
    }
    return kind == null && other != null
        ? new Meaning(Fields.CASE, meaning.name(), List.of(), true, false)
        : meaning;
  }

  /** A case's name does not set the kind of load, and a lost "impact" would halve the factor. */
  static void doubtName(
      Column column, String name, Draft row, Reading reading, List<Message> warnings) {
    if (row.has(Fields.LOAD_TYPE) || !reading.headings().lexicon().alarms(name)) {
      return;
    }
    if (mayBeEither(column.name(), reading) && reading.reads(Fields.LOAD_TYPE, name)) {
      row.refuse(List.of(Finding.of(Fields.CASE.key(), "batch.load-among-cases", name)));
    } else {
      warnings.add(Message.of("batch.load-among-cases", name));
    }
  }

  /**
   * Whether the rows of one name are the cases of one axis. They are not without names, or where
   * such rows never differ in their case, as with a housing's material.
   */
  static boolean groups(List<Column> columns, List<Row> sample, boolean isWhole, Remarks remarks) {
    int cases = Column.placeOf(columns, Fields.CASE);
    int names = Column.placeOf(columns, Fields.ID);
    if (cases < 0) {
      return false;
    }
    List<Row> filled = sample.stream().filter(row -> !row.text(cases).isEmpty()).toList();
    boolean named = names >= 0 && sample.stream().anyMatch(row -> row.isOwn(names));
    Collection<List<String>> axes =
        !named
            ? List.of()
            : filled.stream()
                .filter(row -> !row.text(names).isEmpty())
                .collect(
                    Collectors.groupingBy(
                        row -> row.text(names),
                        Collectors.mapping(row -> row.text(cases), Collectors.toList())))
                .values();
    boolean alike =
        isWhole
            && axes.stream().anyMatch(own -> own.size() > 1)
            && axes.stream().allMatch(own -> Set.copyOf(own).size() == 1)
            && filled.stream().noneMatch(row -> row.text(names).isEmpty());
    if (!filled.isEmpty() && (!named || alike)) {
      String name = columns.get(cases).name();
      remarks.warnOf(
          cases, name, Message.of(named ? "batch.cases-alike" : "batch.cases-unnamed", name));
    }
    return named && !alike && (!filled.isEmpty() || !isWhole);
  }

  /** For a heading such as "Load cases", which is no field's name. */
  static Optional<Meaning> asLoadCase(String heading, Reading reading) {
    return Optional.of(new Meaning(Fields.LOAD_TYPE, heading, List.of(), false, false))
        .filter(meaning -> reading.headings().areOfAxes() && mayBeEither(heading, reading));
  }

  private static boolean mayBeEither(String heading, Reading reading) {
    return reading.headings().lexicon().list("batch.load-case").contains(Spelling.fold(heading));
  }
}
