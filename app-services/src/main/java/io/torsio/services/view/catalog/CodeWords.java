package io.torsio.services.view.catalog;

import io.torsio.catalog.CodeForm;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.catalog.HubTable;
import io.torsio.catalog.Topic;
import io.torsio.codes.OrderCode;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Length;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Order codes in one reader's words. */
public record CodeWords(Texts texts) {
  /** What a code stands for. Bores stay in mm, as they are ordered. */
  public String meaning(OrderCode code) {
    Coupling coupling = code.coupling();
    String whole =
        texts.get("code.meaning.size", title(coupling.family()), coupling.size().label());
    return switch (code.form()) {
      case HUB -> texts.get("code.meaning.hub", code.hubBore().orElseThrow().value());
      case PILOT_HUB -> texts.get("code.meaning.pilotHub");
      case ELEMENT -> capitalised(name(coupling.family(), Topic.ELEMENT, "code.meaning.element"));
      case COMPLETE, DESIGNATION ->
          code.motorBore().isEmpty() && code.loadBore().isEmpty()
              ? whole
              : texts.get(
                  code.namesSides() ? "code.meaning.bores" : "code.meaning.either-side",
                  whole,
                  bore(code.motorBore(), coupling),
                  bore(code.loadBore(), coupling));
    };
  }

  /** Returns a note to confirm the code's bores that the hub table does not list, if any. */
  public String toConfirm(OrderCode code) {
    return toConfirm(code.coupling(), List.of(code.motorBore(), code.loadBore(), code.hubBore()));
  }

  /** Returns a note to confirm those of these bores that the hub table does not list, if any. */
  public String toConfirm(Coupling coupling, List<Optional<Length>> bores) {
    HubTable table = coupling.size().hubTable();
    List<Double> unlisted = new ArrayList<>(2);
    for (Optional<Length> bore : bores) {
      if (bore.isPresent()
          && !table.rows().isEmpty()
          && !table.lists(bore.get())
          && !unlisted.contains(bore.get().value())) {
        unlisted.add(bore.get().value());
      }
    }
    return unlisted.isEmpty()
        ? ""
        : texts.get(
            unlisted.size() == 1 ? "code.confirm-bore" : "code.confirm-bores", unlisted.toArray());
  }

  /** The key to a family's codes. For a single size, only the bores stay open. */
  Map<String, String> key(Family family, List<Coupling> sizes) {
    Map<String, String> templates = new LinkedHashMap<>();
    for (CodeForm form : CodeForm.values()) {
      String template =
          sizes.size() == 1
              ? sizes.get(0).template(form).orElse(null)
              : family.templates().get(form);
      if (template == null) {
        continue;
      }
      if (form == CodeForm.COMPLETE && !template.contains("Bore}")) {
        templates.put(template + " Ø{motorBore} Ø{loadBore}", texts.get("code.key.beside"));
      } else {
        templates.put(
            template,
            form == CodeForm.ELEMENT
                ? capitalised(name(family, Topic.ELEMENT, "code.meaning.element"))
                : texts.get("code.key." + form.key()));
      }
    }
    Map<String, String> key = new LinkedHashMap<>();
    templates.forEach((template, meaning) -> key.put(named(template, family), meaning));
    return key;
  }

  private String named(String template, Family family) {
    return Pattern.compile("\\{(\\w+)(?::([1-9]))?}")
        .matcher(template.replace("{family}", family.code()))
        .replaceAll(
            part ->
                "["
                    + (part.group(2) == null
                        ? texts.get("code.part." + part.group(1))
                        : texts.get("code.part.padded", part.group(2)))
                    + "]");
  }

  /** Returns the trade name and the kind, such as "SERVOPLUS bellows coupling". */
  String title(Family family) {
    return family.name() + " " + name(family, Topic.KIND, "code.meaning.coupling");
  }

  private String bore(Optional<Length> bore, Coupling coupling) {
    boolean pilot =
        coupling.get(Figure.PILOT_BORE).isPresent()
            || coupling.template(CodeForm.PILOT_HUB).isPresent();
    return bore.map(length -> texts.get("code.meaning.bore", length.value()))
        .orElseGet(() -> texts.get(pilot ? "code.meaning.pilot" : "code.meaning.open"));
  }

  private String name(Family family, Topic topic, String otherwise) {
    List<String> own = family.text(topic, texts.language().tag());
    return own.isEmpty() ? texts.get(otherwise) : own.get(0);
  }

  private static String capitalised(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
