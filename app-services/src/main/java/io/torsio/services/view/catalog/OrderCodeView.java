package io.torsio.services.view.catalog;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.torsio.catalog.CodeForm;
import io.torsio.catalog.Coupling;
import io.torsio.codes.OrderCode;
import io.torsio.i18n.Texts;
import io.torsio.services.view.Numbers;
import io.torsio.services.view.OneOf;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An order code in its canonical form, with its meaning and parts. Bores are in mm. */
public record OrderCodeView(
    String code,
    @JsonPropertyDescription("The code, followed by its bores if it has no place for them")
        String orderLine,
    String coupling,
    String family,
    @OneOf({"designation", "complete", "hub", "pilotHub", "element"}) String form,
    String meaning,
    @JsonPropertyDescription("The smaller bore, if the code does not tell the sides")
        @Nullable Double motorBore,
    @Nullable Double loadBore,
    @Nullable Double bore,
    List<PartView> parts,
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @JsonPropertyDescription("For a bore that the catalogue does not list")
        @Nullable String toConfirm,
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @JsonPropertyDescription("Names a quantity or position that stood before the code")
        @Nullable String note,
    @JsonIgnore FamilyWords words,
    @JsonIgnore Outline outline) {
  @JsonIgnore
  public boolean isCoupling() {
    return form.equals(CodeForm.COMPLETE.key()) || form.equals(CodeForm.DESIGNATION.key());
  }

  /** Returns the steps to replace this spare part by heading, and none for a whole coupling. */
  public Map<String, List<String>> replacement() {
    return isCoupling() ? Map.of() : words.guidanceToReplace(form.equals(CodeForm.ELEMENT.key()));
  }

  public static OrderCodeView of(OrderCode code, Texts texts) {
    Outline outline = new Outline(code.coupling(), code.motorBore(), code.loadBore());
    return of(code, outline, code.front(), texts);
  }

  /**
   * With the shafts of the whole coupling.
   *
   * @param front what stood before the code as it was typed
   */
  public static OrderCodeView of(OrderCode code, Outline outline, String front, Texts texts) {
    Coupling coupling = code.coupling();
    CodeWords words = new CodeWords(texts);
    return new OrderCodeView(
        code.text(),
        code.line(),
        coupling.designation(),
        coupling.family().code(),
        code.form().key(),
        words.meaning(code),
        Numbers.of(code.motorBore()),
        Numbers.of(code.loadBore()),
        Numbers.of(code.hubBore()),
        PartView.of(code.parts(), texts),
        words.toConfirm(code),
        front.chars().anyMatch(Character::isDigit) ? texts.get("code.front", front) : "",
        new FamilyWords(coupling.family(), List.of(coupling), texts),
        outline);
  }
}
