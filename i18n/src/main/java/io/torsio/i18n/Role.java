package io.torsio.i18n;

/** What a field's value is to the coupling, which decides the spellings that are safe for it. */
public enum Role {
  /** More is harder on the coupling, or the value is itself a limit: {@code max. 7} is 7. */
  CEILING,
  /** Less is harder on the coupling, as with a stiffness: {@code min. 7} is 7. */
  FLOOR,
  /** The value is a shaft's diameter, and its length may follow, as in {@code Ø19 x 40}. */
  SHAFT,
  /** The travel in one turn: {@code 12.7 mm/rev}, {@code 5 TPI}, {@code 1/13 in}. */
  LEAD,
  /** The value is a gear ratio: {@code 5:1}, {@code 1:5} and {@code 1/5} all reduce by 5. */
  RATIO,
  /** Neither more nor less is known to be safe, so a bound such as {@code max. 7} is refused. */
  EXACT
}
