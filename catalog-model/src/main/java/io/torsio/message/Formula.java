package io.torsio.message;

import io.torsio.quantity.Quantity;
import java.util.List;
import java.util.function.Function;

/**
 * A value and how it came about, so that it can be shown in symbols and with the numbers put in.
 * Immutable.
 *
 * @param template the expression with each operand's symbol in braces: <code>{k} · {T_AS}</code>
 * @param operands one for each pair of braces, in order
 */
public record Formula(Quantity value, String template, List<Quantity> operands) {
  public Formula {
    operands = List.copyOf(operands);
  }

  /** A value under its symbol, which is empty for a plain number. */
  public static Formula of(Quantity value, String symbol) {
    return new Formula(value, symbol, List.of());
  }

  /** A value that follows from the operands. */
  public static Formula of(Quantity value, String template, Quantity... operands) {
    return new Formula(value, template, List.of(operands));
  }

  /** The expression in symbols: {@code k · T_AS}. */
  public String symbols() {
    return template.replace("{", "").replace("}", "");
  }

  /** Symbols, numbers and value: {@code k · T_AS = 2 · 7.16 Nm = 14.32 Nm}. */
  public String write(Function<Quantity, String> number) {
    if (operands.isEmpty()) {
      return template.isEmpty() ? number.apply(value) : symbols() + " = " + number.apply(value);
    }
    StringBuilder text = new StringBuilder(symbols()).append(" = ");
    int from = template.contains(" = ") ? template.indexOf(" = ") + " = ".length() : 0;
    for (Quantity operand : operands) {
      int open = template.indexOf('{', from);
      text.append(template, from, open);
      from = template.indexOf('}', open) + 1;
      boolean raised = template.startsWith("²", from) || template.startsWith("⁴", from);
      text.append(raised ? "(" + number.apply(operand) + ")" : number.apply(operand));
    }
    return text.append(template, from, template.length())
        .append(" = ")
        .append(number.apply(value))
        .toString();
  }
}
