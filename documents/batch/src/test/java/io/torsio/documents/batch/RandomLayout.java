package io.torsio.documents.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes one list of axes in a layout that a seed picks. */
final class RandomLayout {
  /**
   * The names are in English, German and Italian; a group and a part of the name say the same in
   * two cells.
   */
  private record Column(
      List<String> names,
      String group,
      String part,
      String symbol,
      String unit,
      List<String> values) {}

  private static final List<Column> COLUMNS =
      List.of(
          column(
              "Peak torque;Spitzenmoment;Coppia di picco",
              "Motor;Peak torque;Mmax;lb-ft",
              "10.84;14.09;5.28"),
          column(
              "Rated torque;Nennmoment;Coppia nominale",
              "Motor;Rated torque;MN;lb-ft",
              "3.61;4.69;1.76"),
          column(
              "Speed max.;Drehzahl max.;Velocità max.", "Motor;Speed;nmax;rpm", "3000;3000;3000"),
          column(
              "Rotor inertia;Rotorträgheit;Inerzia rotore",
              "Motor;Inertia;JM;kg·cm²",
              "2;2.47;1.59"),
          column("Motor shaft;Motorwelle;Albero motore", "Motor;Shaft;d1;mm", "24;24;19"),
          column("Load inertia;Lastträgheit;Inerzia carico", "Load;Inertia;JL;kg·cm²", "9.5;14;6"),
          column("Load shaft;Lastwelle;Albero carico", "Load;Shaft;d2;mm", "15;20;12"),
          column(
              "Radial offset;Radialversatz;Disassamento radiale",
              "Load;Radial offset;ΔKr;mm",
              "0.05;0.05;0.05"),
          column("Load type;Lastfall;Tipo di carico", "Load;Load type;;", "impact;impact;impact"),
          column(
              "Ambient temperature;Umgebungstemperatur;Temperatura ambiente",
              "Load;Temperature;;°C",
              "130;130;130"));
  private static final int SHARED = 2;

  private final Random random;
  private final List<Column> columns = new ArrayList<>(COLUMNS);
  private final List<List<String>> titles = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();
  private final int language;
  private final boolean turned;
  private boolean grouped;

  RandomLayout(long seed) {
    random = new Random(seed * 7919);
    language = random.nextInt(3);
    turned = random.nextInt(5) == 0;
    addTitles();
    Collections.shuffle(columns, random);
    addHeader();
    addAxes();
  }

  /** The list with one header row and nothing else. */
  static String plain() {
    StringBuilder text = new StringBuilder("Axis");
    COLUMNS.forEach(
        column -> text.append(',').append(withUnit(column.names.get(0), column, " [%s]")));
    for (int axis = 0; axis < 3; axis++) {
      text.append("\nA");
      for (Column column : COLUMNS) {
        text.append(',').append(column.values.get(axis));
      }
    }
    return text.toString();
  }

  byte[] file() throws IOException {
    if (random.nextBoolean()) {
      return toString()
          .replace("|", List.of(";", "\t", "|").get(random.nextInt(3)))
          .getBytes(UTF_8);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(file, "Test", "1.0")) {
      if (random.nextBoolean()) {
        workbook.newWorksheet("Cover").value(0, 0, "Machining centre");
      }
      Worksheet sheet = workbook.newWorksheet("Axes");
      List<List<String>> all = all();
      for (int row = 0; row < all.size(); row++) {
        for (int column = 0; column < all.get(row).size(); column++) {
          String cell = all.get(row).get(column);
          if (cell.matches("[0-9.]+")) {
            sheet.value(row, column, Double.parseDouble(cell));
          } else if (!cell.isEmpty()) {
            sheet.value(row, column, cell);
          }
        }
      }
      if (grouped && !turned) {
        int load = rows.get(0).indexOf("Load");
        sheet.range(titles.size(), load, titles.size(), rows.get(0).indexOf("Motor") - 1).merge();
        sheet
            .range(titles.size(), rows.get(0).indexOf("Motor"), titles.size(), columns.size())
            .merge();
      }
    }
    return file.toByteArray();
  }

  @Override
  public String toString() {
    return all().stream().map(row -> String.join("|", row)).collect(Collectors.joining("\n"));
  }

  private List<List<String>> all() {
    List<List<String>> all = new ArrayList<>(titles);
    if (!turned) {
      all.addAll(rows);
      return all;
    }
    for (int column = 0; column <= columns.size(); column++) {
      int at = column;
      all.add(rows.stream().map(row -> at < row.size() ? row.get(at) : "").toList());
    }
    return all;
  }

  private void addTitles() {
    if (random.nextBoolean()) {
      titles.add(
          random.nextBoolean() ? List.of("Axis list, revision B") : List.of("Project", "Mill"));
    }
    for (Column column : COLUMNS.subList(COLUMNS.size() - SHARED, COLUMNS.size())) {
      String name = column.names.get(language);
      String value = column.values.get(0);
      if (random.nextBoolean()) {
        columns.remove(column);
        titles.add(
            List.of(
                    List.of(withUnit(name, column, " [%s]"), value),
                    List.of(name + ":", value, column.unit),
                    List.of(name + ": " + value + " " + column.unit))
                .get(random.nextInt(3)));
      }
    }
    if (random.nextBoolean()) {
      titles.add(List.of());
    }
  }

  private void addHeader() {
    boolean unitRow = random.nextBoolean();
    String brackets =
        unitRow ? "" : List.of(" [%s]", " (%s)", "（%s）", " in %s").get(random.nextInt(4));
    int kind = random.nextInt(5);
    if (kind == 0) {
      columns.sort(Comparator.comparing(Column::group));
      Set<String> seen = new HashSet<>();
      grouped = true;
      addRow("", column -> seen.add(column.group) ? column.group : "");
    }
    addRow(
        "Axis",
        column ->
            withUnit(
                switch (kind) {
                  case 0 -> column.part;
                  case 1 ->
                      column.names.get(language) + " / " + column.names.get((language + 1) % 3);
                  case 2 -> (column.names.get(language) + " " + column.symbol).strip();
                  default -> column.names.get(language);
                },
                column,
                brackets));
    if (kind == 3) {
      addRow(
          "",
          random.nextBoolean() ? Column::symbol : column -> column.names.get((language + 1) % 3));
    }
    if (unitRow) {
      String form = random.nextBoolean() ? "%s" : "[%s]";
      addRow("", column -> withUnit("", column, form));
    }
  }

  private void addAxes() {
    for (int axis = 0; axis < 3; axis++) {
      int at = axis;
      if (random.nextInt(4) == 0) {
        rows.add(List.of(axis == 0 ? "Linear axes" : "Auxiliary axes"));
      }
      addRow(List.of("X", "Y", "Magazine").get(axis), column -> column.values.get(at));
    }
    if (random.nextInt(3) == 0) {
      addRow("Max", column -> column.unit.isEmpty() ? "" : column.values.get(1));
    }
    if (random.nextInt(3) == 0) {
      rows.add(List.of("1) From the data sheet"));
    }
  }

  private void addRow(String first, Function<Column, String> cell) {
    rows.add(Stream.concat(Stream.of(first), columns.stream().map(cell)).toList());
  }

  private static String withUnit(String name, Column column, String form) {
    return column.unit.isEmpty() ? name : name + form.replace("%s", column.unit);
  }

  private static Column column(String names, String parts, String values) {
    String[] part = parts.split(";", -1);
    return new Column(
        List.of(names.split(";", -1)),
        part[0],
        part[1],
        part[2],
        part[3],
        List.of(values.split(";", -1)));
  }
}
