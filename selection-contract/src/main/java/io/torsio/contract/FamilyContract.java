package io.torsio.contract;

import static org.junit.jupiter.api.Assertions.fail;

import io.torsio.catalog.Family;
import io.torsio.catalog.file.FamilyFile;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.codes.OrderCodes;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.quantity.Quantity;
import io.torsio.selection.SelectionMethods;
import io.torsio.selection.axis.Field;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * The tests that a family and its method must pass. A method is tested through a family that names
 * it. The axes are drawn from a fixed seed, so a failure repeats.
 */
public abstract class FamilyContract {
  private static final int MOST_SHOWN = 10;

  private final FamilyFile file;

  /** For a family file on the class path, such as {@code com/example/jaw.json}. */
  protected FamilyContract(String resource) {
    try (InputStream in = getClass().getClassLoader().getResourceAsStream(resource)) {
      if (in == null) {
        throw new IllegalArgumentException(resource + " is not on the class path");
      }
      file = FamilyFile.read(resource, in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  protected FamilyContract(FamilyFile file) {
    this.file = file;
  }

  /** Returns the methods to test. The default loads them, and so tests their registration. */
  protected SelectionMethods methods() {
    return SelectionMethods.load(getClass().getClassLoader());
  }

  /** The method's own fields of which a larger value is harder on a coupling. */
  protected List<Field<? extends Quantity>> harderWhenLarger() {
    return List.of();
  }

  /** The method's own fields of which a smaller value is harder on a coupling. */
  protected List<Field<? extends Quantity>> harderWhenSmaller() {
    return List.of();
  }

  /** The paths of figures that look mistyped but are printed so: {@code sizes[2].length}. */
  protected Set<String> confirmedFigures() {
    return Set.of();
  }

  /** The file would load beside the built-in families. */
  @Test
  public final void theFileHasNoFaults() {
    List<Finding> faults = new ArrayList<>(file.faults());
    file.outline().ifPresent(family -> faults.addAll(file.locate(faultsBeyondFormat(family))));
    requireNone(inWords(faults));
  }

  /** Each warning of {@code torsio catalog validate} is among {@link #confirmedFigures}. */
  @Test
  public final void noFigureLooksMistyped() {
    List<String> confirmed =
        confirmedFigures().stream().map(path -> file.source() + ": " + path).toList();
    requireNone(
        inWords(
            file.warnings().stream().filter(slip -> !confirmed.contains(slip.field())).toList()));
  }

  /** Every size takes a hundredth of T_KN, and none a peak above T_Kmax, whatever the inertias. */
  @Test
  public final void everySizeTakesALightAxisAndNoneAPeakAboveItsMaximum() {
    requireNone(verdicts().atTheExtremes());
  }

  /** Whatever the inertias, the torque limit for the drive is at most T_Kmax. */
  @Test
  public final void noAllowedPeakIsAboveTheMaximumTorque() {
    requireNone(verdicts().allowedPeaksAboveTheMaximum());
  }

  /** Whatever the inertias, a steady torque is transmitted whole and held to T_KN. */
  @Test
  public final void aSteadyTorqueIsTransmittedWhole() {
    requireNone(verdicts().steadyTorquesNotCarried());
  }

  /** As one torque, speed, offset, factor or the heat rises, the verdict stays or gets worse. */
  @Test
  public final void aHarderAxisNeverGetsABetterVerdict() {
    requireNone(verdicts().thatImprove(harderWhenLarger(), harderWhenSmaller()));
  }

  /** One instance serves all requests, so a method must keep nothing between them. */
  @Test
  public final void anAxisGetsTheSameChecksWhateverCameBefore() {
    requireNone(verdicts().thatDependOnOrder());
  }

  /** The code of every coupling and part names the same size and bores when it is read. */
  @Test
  public final void everyCodeReadsBack() {
    requireNone(CodeRules.faults(file.family(), builtInOthers()));
  }

  /** Everything that a user can be shown has words, in English at least. */
  @Test
  public final void theTextsAreComplete() {
    requireNone(new TextRules(methods()).faults(axes()));
  }

  private List<Finding> faultsBeyondFormat(Family family) {
    List<Finding> faults = new ArrayList<>(methods().faultsOf(family));
    faults.addAll(OrderCodes.faultsOf(family, builtInOthers()));
    return faults;
  }

  /** A family takes the place of the built-in one with its code. */
  private List<Family> builtInOthers() {
    String code = file.outline().map(Family::code).orElse("");
    return FamilyFiles.builtIn().stream()
        .map(FamilyFile::family)
        .filter(other -> !other.code().equalsIgnoreCase(code))
        .toList();
  }

  private Axes axes() {
    return new Axes(file.family(), methods());
  }

  private VerdictRules verdicts() {
    return new VerdictRules(axes());
  }

  private List<String> inWords(List<Finding> findings) {
    Texts texts = Texts.of(Language.ENGLISH).with(methods().texts("en"));
    return findings.stream().map(each -> each.field() + ": " + texts.get(each.message())).toList();
  }

  private static void requireNone(Collection<String> faults) {
    if (!faults.isEmpty()) {
      String shown = String.join("\n", faults.stream().limit(MOST_SHOWN).toList());
      int more = faults.size() - MOST_SHOWN;
      fail(more > 0 ? shown + "\nand " + more + " more" : shown);
    }
  }
}
