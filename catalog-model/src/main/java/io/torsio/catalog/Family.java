package io.torsio.catalog;

import io.torsio.quantity.Factor;
import io.torsio.quantity.Temperature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A maker's series of couplings: its sizes, sizing method, codes and guidance. Immutable. */
public final class Family {
  /** The checks of every family that format 1 takes for the maker's unless it lists them. */
  private static final List<String> USUALLY_PRINTED =
      List.of(
          "overload",
          "speed",
          "temperature",
          "motor-bore",
          "motor-hub",
          "load-bore",
          "load-hub",
          "misalignment",
          "twist");

  private final int formatVersion;
  private final String code;
  private final String name;
  private final String maker;
  private final String edition;
  private final String method;
  private final Construction construction;
  private final @Nullable Temperature minTemperature;
  private final @Nullable Temperature maxTemperature;
  private final boolean smallerBoresOnRequest;
  private final boolean otherBoresToOrder;
  private final @Nullable String shaftTolerance;
  private final @Nullable String boreTolerance;
  private final @Nullable SizingProcedure procedure;
  private final @Nullable String revisedIn;
  private final Set<String> unprintedChecks;
  private final Set<String> printedChecks;
  private final Map<String, FactorTable> factors;
  private final Map<CodeForm, String> templates;
  private final Map<Figure<?>, String> symbols;
  private final Map<String, List<String>> texts;
  private final List<Coupling> couplings;

  private Family(Builder builder) {
    formatVersion = builder.formatVersion;
    otherBoresToOrder = builder.otherBoresToOrder;
    shaftTolerance = builder.shaftTolerance;
    boreTolerance = builder.boreTolerance;
    procedure = builder.procedure;
    revisedIn = builder.revisedIn;
    printedChecks = Set.copyOf(builder.printedChecks);
    code = builder.code;
    name = builder.name;
    maker = builder.maker;
    edition = builder.edition;
    method = builder.method;
    construction = builder.construction;
    minTemperature = builder.minTemperature;
    maxTemperature = builder.maxTemperature;
    smallerBoresOnRequest = builder.smallerBoresOnRequest;
    unprintedChecks = Set.copyOf(builder.unprintedChecks);
    factors = Collections.unmodifiableMap(new LinkedHashMap<>(builder.factors));
    templates = Collections.unmodifiableMap(new EnumMap<>(builder.templates));
    symbols = new HashMap<>(builder.symbols);
    texts = Map.copyOf(builder.texts);
    couplings = builder.sizes.stream().map(size -> new Coupling(this, size)).toList();
  }

  /** Starts a family. The builder validates nothing; the reader of family files does that. */
  public static Builder builder(String code, String method) {
    return new Builder(code, method);
  }

  /** Returns the format of the family's file. Format 2's stricter rules do not bind format 1. */
  public int formatVersion() {
    return formatVersion;
  }

  /** The letters that its order codes carry: {@code GSP}. */
  public String code() {
    return code;
  }

  /** The trade name. */
  public String name() {
    return name;
  }

  public String maker() {
    return maker;
  }

  /** The catalogue that the figures are from. */
  public String edition() {
    return edition;
  }

  /** The id of the selection method that sizes it. */
  public String method() {
    return method;
  }

  /** Returns the construction of those sizes that do not state their own. */
  public Construction construction() {
    return construction;
  }

  public Optional<Temperature> minTemperature() {
    return Optional.ofNullable(minTemperature);
  }

  public Optional<Temperature> maxTemperature() {
    return Optional.ofNullable(maxTemperature);
  }

  public boolean smallerBoresOnRequest() {
    return smallerBoresOnRequest;
  }

  /** Whether the hub tables list the standard bores, and others are made to order. */
  public boolean otherBoresToOrder() {
    return otherBoresToOrder;
  }

  /**
   * The ISO class that the maker asks of a shaft, such as {@code h6}.
   *
   * @since 1.2.0
   */
  public Optional<String> shaftTolerance() {
    return Optional.ofNullable(shaftTolerance);
  }

  /**
   * The ISO class of the finished bores, such as {@code F7}.
   *
   * @since 1.2.0
   */
  public Optional<String> boreTolerance() {
    return Optional.ofNullable(boreTolerance);
  }

  /**
   * The maker's procedure, for the method {@value SizingProcedure#METHOD}.
   *
   * @since 1.2.0
   */
  public Optional<SizingProcedure> procedure() {
    return Optional.ofNullable(procedure);
  }

  /**
   * The name of its file, if that takes the place of a family that comes with Torsio.
   *
   * @since 1.2.0
   */
  public Optional<String> revisedIn() {
    return Optional.ofNullable(revisedIn);
  }

  /** From format 2 on, the ids of all checks whose rule its maker prints. */
  public Set<String> printedChecks() {
    return printedChecks;
  }

  /** The ids of the checks that Torsio makes although this catalogue prints no rule for them. */
  public Set<String> unprintedChecks() {
    return formatVersion == 1
        ? unprintedChecks
        : Set.copyOf(USUALLY_PRINTED.stream().filter(id -> !printedChecks.contains(id)).toList());
  }

  /** Returns the factor tables by name. {@link FactorTable} lists the built-in names. */
  public Map<String, FactorTable> factors() {
    return factors;
  }

  /** S_θ; 1 where the family has no such table or the temperature is not known. */
  public Factor temperatureFactor(Optional<Temperature> temperature) {
    return temperature.isPresent()
            && factors.get(FactorTable.TEMPERATURE) instanceof FactorTable.Steps steps
        ? steps.at(temperature.get())
        : Factor.ONE;
  }

  public Map<CodeForm, String> templates() {
    return templates;
  }

  /** The symbol under which this family's catalogue prints the figure. */
  public String symbol(Figure<?> figure) {
    return symbols.getOrDefault(figure, figure.symbol());
  }

  /**
   * Returns the family's text on a topic, one entry for each sentence or step. It falls back to
   * English, and is empty if there is no English text either.
   *
   * @param language {@code en}, {@code de} or {@code it}
   */
  public List<String> text(Topic topic, String language) {
    List<String> english = texts.getOrDefault(textKey(topic, "en"), List.of());
    return texts.getOrDefault(textKey(topic, language), english);
  }

  /** One for each size, in the catalogue's order. */
  public List<Coupling> couplings() {
    return couplings;
  }

  @Override
  public String toString() {
    return code;
  }

  private static String textKey(Topic topic, String language) {
    return language + "." + topic.key();
  }

  /** Collects a family. Not thread-safe. */
  public static final class Builder {
    private final String code;
    private final String method;
    private int formatVersion = 1;
    private boolean otherBoresToOrder;
    private @Nullable String shaftTolerance;
    private @Nullable String boreTolerance;
    private @Nullable SizingProcedure procedure;
    private @Nullable String revisedIn;
    private final Set<String> printedChecks = new HashSet<>();
    private String name = "";
    private String maker = "";
    private String edition = "";
    private Construction construction = Construction.OTHER;
    private @Nullable Temperature minTemperature;
    private @Nullable Temperature maxTemperature;
    private boolean smallerBoresOnRequest;
    private final Set<String> unprintedChecks = new HashSet<>();
    private final Map<String, FactorTable> factors = new LinkedHashMap<>();
    private final EnumMap<CodeForm, String> templates = new EnumMap<>(CodeForm.class);
    private final Map<Figure<?>, String> symbols = new HashMap<>();
    private final Map<String, List<String>> texts = new HashMap<>();
    private final List<Size> sizes = new ArrayList<>();

    private Builder(String code, String method) {
      this.code = code;
      this.method = method;
      templates.put(CodeForm.DESIGNATION, "{family} {size}");
    }

    public Builder origin(String name, String maker, String edition) {
      this.name = name;
      this.maker = maker;
      this.edition = edition;
      return this;
    }

    public Builder construction(Construction construction) {
      this.construction = construction;
      return this;
    }

    public Builder temperatures(@Nullable Temperature min, @Nullable Temperature max) {
      minTemperature = min;
      maxTemperature = max;
      return this;
    }

    public Builder smallerBoresOnRequest(boolean onRequest) {
      smallerBoresOnRequest = onRequest;
      return this;
    }

    public Builder formatVersion(int version) {
      formatVersion = version;
      return this;
    }

    public Builder otherBoresToOrder(boolean toOrder) {
      otherBoresToOrder = toOrder;
      return this;
    }

    /**
     * Sets the ISO classes of the shafts and the bores.
     *
     * @since 1.2.0
     */
    public Builder tolerances(@Nullable String shaft, @Nullable String bore) {
      shaftTolerance = shaft;
      boreTolerance = bore;
      return this;
    }

    /**
     * Sets the maker's procedure.
     *
     * @since 1.2.0
     */
    public Builder procedure(SizingProcedure procedure) {
      this.procedure = procedure;
      return this;
    }

    /**
     * Names the file that takes a bundled family's place.
     *
     * @since 1.2.0
     */
    public Builder revisedIn(@Nullable String file) {
      revisedIn = file;
      return this;
    }

    public Builder printedCheck(String id) {
      printedChecks.add(id);
      return this;
    }

    public Builder unprintedCheck(String id) {
      unprintedChecks.add(id);
      return this;
    }

    public Builder factors(String name, FactorTable table) {
      factors.put(name, table);
      return this;
    }

    public Builder template(CodeForm form, String template) {
      templates.put(form, template);
      return this;
    }

    public Builder symbol(Figure<?> figure, String symbol) {
      symbols.put(figure, symbol);
      return this;
    }

    public Builder text(Topic topic, String language, List<String> entries) {
      texts.put(textKey(topic, language), List.copyOf(entries));
      return this;
    }

    public Builder size(Size size) {
      sizes.add(size);
      return this;
    }

    public Family build() {
      return new Family(this);
    }
  }
}
