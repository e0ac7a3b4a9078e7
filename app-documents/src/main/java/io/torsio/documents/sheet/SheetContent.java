package io.torsio.documents.sheet;

import io.torsio.catalog.Family;
import io.torsio.catalog.Topic;
import io.torsio.documents.drawing.Sketch;
import io.torsio.i18n.Texts;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.Selection;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import io.torsio.services.wording.Ids;
import io.torsio.services.wording.ResultWords;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What the sheet's template shows. It is public only for the template's sake. */
public record SheetContent(
    Selection selection,
    Assessment subject,
    Draft draft,
    InputFields fields,
    CalculationSheet.Style style) {
  /** The guidance that a fitter needs. */
  public static final List<Topic> FOR_THE_FITTER =
      List.of(Topic.SHAFT, Topic.MOUNTING, Topic.DISMOUNTING, Topic.REPLACEMENT, Topic.SAFETY);

  private static final int LONGEST_NAME_ON_PAGE_ONE = 120;

  /** One field as it was typed and as it was understood. */
  public record Input(String label, String symbol, String given, String understood) {}

  public Texts texts() {
    return style.texts();
  }

  public Application axis() {
    return subject.application();
  }

  public Family family() {
    return subject.coupling().family();
  }

  /**
   * A name for the title block; one that would crowd page one is cut there and stands whole among
   * the input.
   */
  public String name(Field<String> field) {
    String name = axis().get(field).orElse("–");
    return name.length() > LONGEST_NAME_ON_PAGE_ONE
        ? name.substring(0, name.offsetByCodePoints(LONGEST_NAME_ON_PAGE_ONE, -1)) + "…"
        : name;
  }

  public String sketch() {
    return Sketch.of(
        subject.coupling(), axis().get(Fields.MOTOR_SHAFT), axis().get(Fields.LOAD_SHAFT), texts());
  }

  public List<Check> checksMade() {
    return subject.checks().stream()
        .filter(check -> check.status() != Check.Status.SKIPPED)
        .toList();
  }

  public List<Check> checksNotMade() {
    return subject.checks().stream()
        .filter(check -> check.status() == Check.Status.SKIPPED)
        .toList();
  }

  public List<Assessment> others() {
    return selection.candidates().stream().filter(candidate -> !candidate.equals(subject)).toList();
  }

  public List<Input> inputs() {
    ResultWords words = new ResultWords(texts());
    List<Input> inputs = new ArrayList<>();
    for (Field<?> field : fields.all()) {
      Object value = axis().given().get(field);
      if (value != null && field.kind() != Field.Kind.TEXT) {
        inputs.add(
            new Input(
                words.label(field),
                field.symbol(),
                draft.typed(field).orElse(""),
                words.value(field, value)));
      } else if (value != null && value.toString().length() > LONGEST_NAME_ON_PAGE_ONE) {
        inputs.add(new Input(words.label(field), "", value.toString(), ""));
      }
    }
    return inputs;
  }

  public String css() {
    try (InputStream in =
        Objects.requireNonNull(SheetContent.class.getResourceAsStream("sheet.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          + "@page { size: "
          + Ids.of(style.paper())
          + "; }";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
