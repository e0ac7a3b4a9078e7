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
import org.jspecify.annotations.Nullable;

/** An order code in its canonical form, with its meaning and parts. Bores are in mm. */
public record OrderCodeView(
    String code,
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
    @JsonIgnore String familyTitle,
    @JsonIgnore Outline outline) {
  @JsonIgnore
  public boolean isCoupling() {
    return form.equals(CodeForm.COMPLETE.key()) || form.equals(CodeForm.DESIGNATION.key());
  }

  public static OrderCodeView of(OrderCode code, Texts texts) {
    Coupling coupling = code.coupling();
    CodeWords words = new CodeWords(texts);
    return new OrderCodeView(
        code.text(),
        coupling.designation(),
        coupling.family().code(),
        code.form().key(),
        words.meaning(code),
        Numbers.of(code.motorBore()),
        Numbers.of(code.loadBore()),
        Numbers.of(code.hubBore()),
        PartView.of(code.parts(), texts),
        words.toConfirm(code),
        words.title(coupling.family()),
        new Outline(coupling, code.motorBore(), code.loadBore()));
  }
}
