/**
 * A JUnit 5 test that any family and its method must pass. Extend {@link
 * io.torsio.contract.FamilyContract} and name the family's file:
 *
 * <pre>{@code
 * class JawFamilyTest extends FamilyContract {
 *   JawFamilyTest() {
 *     super("elx.json");
 *   }
 * }
 * }</pre>
 */
module io.torsio.contract {
  requires transitive io.torsio.selection;
  requires transitive org.junit.jupiter.api;
  requires io.torsio.codes;
  requires io.torsio.i18n;

  exports io.torsio.contract;
}
