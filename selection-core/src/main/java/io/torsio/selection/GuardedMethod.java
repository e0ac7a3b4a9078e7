package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.compatibility.Compatibility;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Turns whatever goes wrong in another team's method into a failure that names it. */
final class GuardedMethod implements SelectionMethod {
  private final SelectionMethod method;
  private final String id;

  GuardedMethod(SelectionMethod method) {
    this.method = method;
    id = guard(method.getClass().getName(), method::id);
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public List<Check> checks(Application application, Coupling coupling) {
    return guard(id, () -> decisive(method.checks(application, coupling)));
  }

  @Override
  public List<Finding> assumptions(Application application, Family family) {
    return guard(id, () -> List.copyOf(method.assumptions(application, family)));
  }

  @Override
  public List<Field<?>> fields() {
    return guard(id, () -> List.copyOf(method.fields()));
  }

  @Override
  public Set<String> figures() {
    return guard(id, method::figures);
  }

  @Override
  public Set<String> factorTables() {
    return guard(id, method::factorTables);
  }

  @Override
  public List<Finding> faultsOf(Family family) {
    return guard(id, () -> List.copyOf(method.faultsOf(family)));
  }

  @Override
  public Map<String, String> texts(String language) {
    return guard(id, () -> Map.copyOf(method.texts(language)));
  }

  boolean yields() {
    return Compatibility.yieldsToPlugins(method.getClass());
  }

  /** With no check made, a coupling would be suitable for any torque. */
  private List<Check> decisive(List<Check> checks) {
    List<Check> own = new ArrayList<>(checks.size());
    boolean made = false;
    for (Check check : checks) {
      own.add(check.madeBy(id));
      made |= check.status() != Check.Status.SKIPPED;
    }
    if (!made) {
      throw new IllegalStateException("it made no check");
    }
    return Collections.unmodifiableList(own);
  }

  private static <T> T guard(String name, Supplier<T> call) {
    return MethodFailedException.guard(name, false, call);
  }
}
