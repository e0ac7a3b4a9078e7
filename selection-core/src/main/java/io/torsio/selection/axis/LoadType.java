package io.torsio.selection.axis;

/** How evenly the load runs. It decides the service factor k. */
public enum LoadType {
  UNIFORM("uniform"),
  NON_UNIFORM("non-uniform"),
  IMPACT("impact");

  private final String id;

  LoadType(String id) {
    this.id = id;
  }

  /** Its id in files, flags and JSON. */
  @Override
  public String toString() {
    return id;
  }
}
