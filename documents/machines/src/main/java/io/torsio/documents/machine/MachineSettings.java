package io.torsio.documents.machine;

import io.torsio.documents.batch.layout.Edits;
import io.torsio.documents.batch.layout.OutlineView;
import io.torsio.files.InputFile;
import io.torsio.i18n.Texts;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.calculation.BareUnits;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.Shortlist;
import io.torsio.services.usecase.Forms;
import io.torsio.services.view.FieldView;
import io.torsio.services.view.form.FormView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the settings of a machine's form, and shows them. */
record MachineSettings(Machine machine, Forms forms, InputFields fields, Texts texts) {
  private static final Pattern CELL = Pattern.compile("cell\\.([0-9]{1,15})\\.(\\w+)\\.\\w+");
  private static final Pattern COLUMN = Pattern.compile("column\\.([0-9]{1,4})");

  /**
   * Returns whether edits were lost, as they are with another sheet, whose rows they do not fit.
   */
  boolean take(MachineRequest request) throws IOException {
    request
        .form()
        .forEach(
            (name, value) -> {
              Matcher cell = CELL.matcher(name);
              if (cell.matches() && MachineView.Input.isChanged(name, value)) {
                machine.edits.set(Long.parseLong(cell.group(1)), cell.group(2), value.strip());
              }
              Matcher column = COLUMN.matcher(name);
              if (column.matches()) {
                choose(Integer.parseInt(column.group(1)), value, request);
              }
            });
    machine.encoding = request.get("encoding");
    machine.decimalMark = request.get("decimalMark").replaceAll("[^.,]", "");
    List<String> ticked =
        request.form().keySet().stream()
            .filter(name -> name.startsWith("maker."))
            .map(name -> name.substring("maker.".length()))
            .toList();
    if (!ticked.equals(
        forms.makers(machine.shortlist(), texts).stream()
            .filter(FormView.Option::chosen)
            .map(FormView.Option::id)
            .toList())) {
      machine.choose(new Shortlist("", List.of(), ticked, machine.shortlist().rank()));
    }
    machine.values.replaceAll(
        (key, value) ->
            value.equals(request.get("value." + key))
                ? value
                : withUnit(key, request.get("value." + key), request));
    if (!request.get("newField").isEmpty() && !request.get("newValue").isEmpty()) {
      machine.values.put(
          request.get("newField"),
          withUnit(request.get("newField"), request.get("newValue"), request));
    }
    machine.values.values().removeIf(String::isEmpty);
    InputFile motors = request.motors();
    if (motors != null || request.action().equals("forget-motors")) {
      machine.motors = motors == null ? new byte[0] : Machine.contentOf(motors);
      machine.motorsName = motors == null ? "" : motors.name();
    }
    if (request.get("sheet").equals(machine.sheet)) {
      return false;
    }
    boolean lost = machine.edits.any();
    machine.sheet = request.get("sheet");
    machine.edits = Edits.none();
    machine.columns.clear();
    return lost;
  }

  /** A bare number is in the unit that the selection page shows, and is kept with that unit. */
  private String withUnit(String key, String text, MachineRequest request) {
    Field<?> field = fields.find(key).orElse(null);
    if (field == null || text.isEmpty()) {
      return text;
    }
    FieldReader reader = BareUnits.shownBy(texts).reader(field, fields, request.numbers());
    Draft draft = fields.draft(request.numbers()).put(reader, text);
    return field.kind() == Field.Kind.QUANTITY && !field.equals(Fields.MAX_POSITION_ERROR)
        ? draft.exactly(field).orElse(text)
        : text;
  }

  /** A unit belongs to the field that it was stated for. */
  private void choose(int column, String key, MachineRequest request) {
    List<String> earlier = machine.columns.remove(column);
    boolean same = earlier != null && earlier.get(0).equals(key);
    if (!key.isEmpty()) {
      machine.columns.put(column, List.of(key, same ? request.get("unit." + column) : ""));
    }
  }

  MachineView.Settings view(OutlineView outline) {
    Map<String, List<FieldView>> groups = new LinkedHashMap<>();
    for (Field<?> field : fields.all()) {
      FieldView view = FieldView.of(field, texts);
      groups
          .computeIfAbsent(texts.get("field.group." + view.group()), name -> new ArrayList<>())
          .add(view);
    }
    List<FormView.Option> sheets = new ArrayList<>();
    if (outline.sheets().size() > 1 || !machine.sheet.isEmpty()) {
      sheets.add(
          new FormView.Option(
              "",
              texts.get("page.as-found", machine.sheet.isEmpty() ? outline.sheet() : "–"),
              false));
      outline
          .sheets()
          .forEach(
              name ->
                  sheets.add(
                      new FormView.Option(name, name, name.equalsIgnoreCase(machine.sheet))));
    }
    char mark =
        outline.decimalMark() == 0 || !machine.decimalMark.isEmpty()
            ? machine.numbers.decimalMark()
            : outline.decimalMark();
    return new MachineView.Settings(
        sheets,
        machine.encoding,
        machine.decimalMark,
        machine.decimalMark.isEmpty() ? texts.get(mark == ',' ? "page.comma" : "page.point") : "–",
        machine.fileName.isEmpty()
            ? List.of()
            : outline.columns().stream().map(this::column).toList(),
        forms.makers(machine.shortlist(), texts),
        machine.motorsName,
        machine.values,
        groups);
  }

  private MachineView.Column column(OutlineView.Entry column) {
    List<String> choice = machine.columns.getOrDefault(column.index(), List.of("", ""));
    String meaning =
        fields
            .find(column.meaning())
            .map(
                field ->
                    FieldView.label(field, texts)
                        + (column.unit().isEmpty() ? "" : " [" + column.unit() + "]"))
            .orElseGet(
                () ->
                    texts.get(
                        switch (column.meaning()) {
                          case Edits.QUANTITY -> "batch.quantity";
                          case "" -> "page.not-used";
                          default -> "page.unit";
                        }));
    return new MachineView.Column(
        column.index(),
        Texts.printable(column.name()),
        Texts.printable(column.sample()),
        meaning,
        choice.get(0),
        choice.get(1));
  }
}
