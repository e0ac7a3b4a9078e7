package io.torsio.codes;

import io.torsio.catalog.CodeForm;
import io.torsio.catalog.Coupling;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be ordered: a coupling, a hub or an element. Where a family's code carries no
 * bores, they are kept beside it, as on an order line.
 */
public final class OrderCode {
  static final String BORE = "{bore}";
  static final String MOTOR_BORE = "{motorBore}";
  static final String LOAD_BORE = "{loadBore}";
  static final String SMALLER_BORE = "{smallerBore}";
  static final String LARGER_BORE = "{largerBore}";

  private final Coupling coupling;
  private final CodeForm form;
  private final @Nullable Length first;
  private final @Nullable Length second;
  private final String text;
  private final String front;

  /** The first bore is the motor side's, or a single hub's. */
  OrderCode(Coupling coupling, CodeForm form, @Nullable Length first, @Nullable Length second) {
    this(coupling, form, first, second, "");
  }

  private OrderCode(
      Coupling coupling,
      CodeForm form,
      @Nullable Length first,
      @Nullable Length second,
      String front) {
    this.front = front;
    this.coupling = coupling;
    this.form = form;
    String written = coupling.template(form).orElseThrow();
    boolean turned =
        first != null
            && second != null
            && first.value() > second.value()
            && written.contains(SMALLER_BORE);
    this.first = turned ? second : first;
    this.second = turned ? first : second;
    String half = fill(written, this.first, form == CodeForm.HUB ? BORE : MOTOR_BORE, SMALLER_BORE);
    text = fill(half, this.second, LOAD_BORE, LARGER_BORE);
  }

  /** A template names a bore by its side or by its size. */
  private static String fill(String template, @Nullable Length bore, String side, String size) {
    if (bore == null) {
      return template;
    }
    String written = Bores.write(bore);
    return template.replace(side, written).replace(size, written);
  }

  /**
   * The coupling for two shafts. Its form is {@code COMPLETE} where that code can be written, and
   * {@code DESIGNATION} where it lacks a bore or the family has none.
   *
   * @param motorBore null, like the other, for a side that keeps its pilot bore
   * @return empty if the size is not made with one of the bores, or not with both
   */
  public static Optional<OrderCode> of(
      Coupling coupling, @Nullable Length motorBore, @Nullable Length loadBore) {
    Length motor = motorBore == null ? null : Bores.round(motorBore);
    Length load = loadBore == null ? null : Bores.round(loadBore);
    if ((motor != null && !coupling.size().takesBore(motor))
        || (load != null && !coupling.size().takesBore(load))
        || (motor != null && load != null && !coupling.size().takesBores(motor, load))) {
      return Optional.empty();
    }
    String template = coupling.template(CodeForm.COMPLETE).orElse(null);
    boolean complete =
        template != null
            && ((motor != null && load != null)
                || !(template.contains(MOTOR_BORE) || template.contains(SMALLER_BORE)));
    return Optional.of(
        new OrderCode(coupling, complete ? CodeForm.COMPLETE : CodeForm.DESIGNATION, motor, load));
  }

  /**
   * Like {@link #of}, for shafts that a user has typed.
   *
   * @throws InvalidInputException with the size's range, for {@code motorShaft} or {@code
   *     loadShaft}
   */
  public static OrderCode forShafts(
      Coupling coupling, @Nullable Length motor, @Nullable Length load) {
    List<Finding> faults = new ArrayList<>();
    List<Length> bores = new ArrayList<>();
    BiConsumer<String, @Nullable Length> check =
        (field, shaft) -> {
          if (shaft != null) {
            bores.add(Bores.round(shaft));
            Bores.fault(coupling, bores)
                .ifPresent(why -> faults.add(Finding.of(field, "code.shaft-outside", shaft, why)));
          }
        };
    check.accept("motorShaft", motor);
    check.accept("loadShaft", load);
    InvalidInputException.throwIfAny(faults);
    return of(coupling, motor, load).orElseThrow();
  }

  /** Returns a message that states the range of bores that the size is made with. */
  public static Message boresOf(Coupling coupling) {
    return Bores.range(coupling);
  }

  OrderCode after(String front) {
    return new OrderCode(coupling, form, first, second, front.strip());
  }

  /**
   * What stood before the code in the text that was read, such as a quantity; else empty. It takes
   * no part in {@link #parts} or in equality.
   */
  public String front() {
    return front;
  }

  /**
   * The code as it goes on an order. Where it has no place for its two bores, they follow it:
   * {@code GSMC 020 Ø19 Ø20}.
   */
  public String line() {
    return first != null && second != null && text.equals(coupling.template(form).orElseThrow())
        ? text + " Ø" + Bores.write(first) + " Ø" + Bores.write(second)
        : text;
  }

  /** The canonical form: {@code GSP 30 F20 F30}. */
  public String text() {
    return text;
  }

  public Coupling coupling() {
    return coupling;
  }

  public CodeForm form() {
    return form;
  }

  /** Whether it names a whole coupling and not one of its parts. */
  public boolean isCoupling() {
    return form == CodeForm.COMPLETE || form == CodeForm.DESIGNATION;
  }

  /**
   * False for a code that has the smaller bore first, whichever side drives. That bore then stands
   * in as the motor's.
   */
  public boolean namesSides() {
    return !coupling.template(form).orElseThrow().contains(SMALLER_BORE);
  }

  public Optional<Length> motorBore() {
    return isCoupling() ? Optional.ofNullable(first) : Optional.empty();
  }

  public Optional<Length> loadBore() {
    return Optional.ofNullable(second);
  }

  /** The finished bore of a single hub. */
  public Optional<Length> hubBore() {
    return isCoupling() ? Optional.empty() : Optional.ofNullable(first);
  }

  /** Lists what to order: two hubs and an element if they are sold apart, or else this code. */
  public List<Part> parts() {
    boolean apart =
        isCoupling()
            && has(CodeForm.HUB)
            && ((first != null && second != null) || has(CodeForm.PILOT_HUB));
    if (!apart) {
      return List.of(new Part(this, 1));
    }
    OrderCode motorHub = hub(first);
    OrderCode loadHub = hub(second);
    Part element = new Part(new OrderCode(coupling, CodeForm.ELEMENT, null, null), 1);
    return motorHub.equals(loadHub)
        ? List.of(new Part(motorHub, 2), element)
        : List.of(new Part(motorHub, 1), new Part(loadHub, 1), element);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OrderCode code
        && text.equals(code.text)
        && motorBore().equals(code.motorBore())
        && loadBore().equals(code.loadBore());
  }

  @Override
  public int hashCode() {
    return Objects.hash(text, first, second);
  }

  @Override
  public String toString() {
    return text;
  }

  private boolean has(CodeForm part) {
    return coupling.template(part).isPresent();
  }

  private OrderCode hub(@Nullable Length bore) {
    return new OrderCode(coupling, bore == null ? CodeForm.PILOT_HUB : CodeForm.HUB, bore, null);
  }
}
