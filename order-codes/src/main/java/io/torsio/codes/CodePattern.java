package io.torsio.codes;

import io.torsio.catalog.CodeForm;
import io.torsio.catalog.Coupling;
import io.torsio.quantity.Length;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One form of code of one coupling, as the tokens that it must consist of. */
record CodePattern(Coupling coupling, CodeForm form, String template, List<Token> tokens) {
  /** Lists all patterns, leaving out a designation that reads the same as the complete code. */
  static List<CodePattern> of(List<Coupling> couplings) {
    List<CodePattern> patterns = new ArrayList<>();
    for (Coupling coupling : couplings) {
      CodePattern designation = of(coupling, CodeForm.DESIGNATION);
      boolean complete =
          coupling.template(CodeForm.COMPLETE).isPresent()
              && of(coupling, CodeForm.COMPLETE).matches(designation.tokens);
      for (CodeForm form : coupling.family().templates().keySet()) {
        if (form != CodeForm.DESIGNATION || !complete) {
          patterns.add(of(coupling, form));
        }
      }
    }
    return patterns;
  }

  private static CodePattern of(Coupling coupling, CodeForm form) {
    return of(coupling, form, coupling.template(form).orElseThrow());
  }

  private static CodePattern of(Coupling coupling, CodeForm form, String template) {
    return new CodePattern(coupling, form, template, Token.ofTemplate(template));
  }

  /** This code followed by two bores, if it names a whole coupling and has none of its own. */
  Optional<CodePattern> withBoresBeside() {
    if (!boreIndexes().isEmpty() || !with(List.of()).isCoupling()) {
      return Optional.empty();
    }
    CodeForm whole = coupling.template(CodeForm.COMPLETE).isPresent() ? CodeForm.COMPLETE : form;
    String bores = " Ø" + OrderCode.MOTOR_BORE + " Ø" + OrderCode.LOAD_BORE;
    return Optional.of(of(coupling, whole, template + bores));
  }

  CodePattern undecorated() {
    return new CodePattern(coupling, form, template, Token.undecorated(tokens));
  }

  /** Counts the typed tokens that match this pattern, up to the first that does not. */
  int fitting(List<Token> typed) {
    int count = 0;
    while (count < Math.min(tokens.size(), typed.size())
        && tokens.get(count).fits(typed.get(count))) {
      count++;
    }
    return count;
  }

  boolean matches(List<Token> typed) {
    return typed.size() == tokens.size() && fitting(typed) == tokens.size();
  }

  List<Integer> boreIndexes() {
    return IntStream.range(0, tokens.size())
        .filter(i -> tokens.get(i).kind() == Token.Kind.BORE)
        .boxed()
        .toList();
  }

  /** The code with these bores, given in the order in which the template has them. */
  OrderCode with(List<Length> bores) {
    Length first = null;
    Length second = null;
    List<Integer> indexes = boreIndexes();
    for (int i = 0; i < indexes.size(); i++) {
      if (List.of(OrderCode.LOAD_BORE, OrderCode.LARGER_BORE)
          .contains(tokens.get(indexes.get(i)).text())) {
        second = bores.get(i);
      } else {
        first = bores.get(i);
      }
    }
    return new OrderCode(coupling, form, first, second);
  }

  /** Returns the template with an ellipsis for each bore, such as {@code GSP 30 MF …}. */
  String outline() {
    return template.replaceAll("\\{\\w+}", "…");
  }
}
