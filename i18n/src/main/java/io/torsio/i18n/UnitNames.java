package io.torsio.i18n;

import io.torsio.quantity.Dimension;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The units that datasheets use, by dimension. Names are compared in lower case and without the
 * signs between factors, so {@code N·m}, {@code N-m} and {@code nm} are one name. Compound units
 * are built from their factors.
 */
final class UnitNames {
  private static final String BETWEEN_FACTORS = " ·.*-×^_";

  /**
   * Spellings that would be misread once case and signs are gone: mega for milli, and a plural "s"
   * for seconds, which would turn lb·in² into lb·in·s², 386 times as much.
   */
  private static final Pattern UNCLEAR = Pattern.compile("^MN|(?i:[^a-z](ins|lbs|ozs|fts)\\^?2)");

  private static final Pattern PER = Pattern.compile("(?:^| )(?:(?:per|pro|je|al) |all')");

  /** A file in Windows-1252 has a question mark for the raised minus. */
  private static final Pattern INVERSE = Pattern.compile("\\^-1|-1$|\\?\\^1$");

  /**
   * The last factor of r·min⁻¹ or rad·s⁻² divides the others. In "in min⁻¹" there are no inches,
   * and ms⁻¹ is metres per second.
   */
  private static final Pattern DIVISOR =
      Pattern.compile("(?:[·.*×]|(?<!\\bin) |(?<=^m)(?=s\\b))(\\p{L}+)\\^?-(?:1|(2))$");

  private static final Pattern WEIGHT_TIMES_AREA = Pattern.compile("(kgf|gf|kp|k?n)[cm]?m2");
  private static final String TURNS =
      "r rev revs revolution revolutions turn turns u umdr umdrehung umdrehungen giro giri tr";

  private static final Map<Dimension, Table> TABLES = new ConcurrentHashMap<>();
  private static final Table LEADS = leads();

  private UnitNames() {}

  static @Nullable Unit find(String name, Dimension dimension) {
    if (!name.isEmpty() && name.equals(dimension.unit())) {
      // The dimension's own unit must be exactly 1; built from its factors, it could be rounded.
      return Unit.OWN;
    }
    return UNCLEAR.matcher(name).find()
        ? null
        : TABLES.computeIfAbsent(dimension, UnitNames::table).units.get(key(name));
  }

  /** A length for each turn, or turns for each inch. */
  static @Nullable Unit findLead(String name) {
    return LEADS.units.get(key(name));
  }

  /** Such as kgf·m². With pounds it is WK², which is the inertia itself. */
  static boolean isWeightTimesArea(String name) {
    return WEIGHT_TIMES_AREA.matcher(key(name)).matches();
  }

  private static String key(String name) {
    String spelt = PER.matcher(name.toLowerCase(Locale.ROOT)).replaceFirst("/");
    spelt = DIVISOR.matcher(spelt).replaceFirst("/$1$2");
    StringBuilder key = new StringBuilder();
    for (char c : INVERSE.matcher(spelt).replaceAll("~").toCharArray()) {
      if (BETWEEN_FACTORS.indexOf(c) < 0) {
        key.append(c == 'µ' || c == 'μ' ? 'u' : c);
      }
    }
    // min⁻¹, 1/min and /min are one name too.
    String plain = key.toString();
    if (plain.endsWith("~")) {
      plain = "/" + plain.substring(0, plain.length() - 1);
    }
    return plain.startsWith("1/") ? plain.substring(1) : plain;
  }

  /** The first dimension that has a unit of that name. */
  static @Nullable Dimension dimensionOf(String name) {
    String key = UNCLEAR.matcher(name).find() ? null : key(name);
    for (Dimension dimension : Dimension.values()) {
      if ((!name.isEmpty() && name.equals(dimension.unit()))
          || (key != null
              && TABLES.computeIfAbsent(dimension, UnitNames::table).units.containsKey(key))) {
        return dimension;
      }
    }
    return null;
  }

  private static Table table(Dimension dimension) {
    return switch (dimension) {
      case TORQUE -> torquesAsPrinted();
      case INERTIA -> inertias();
      case LENGTH -> lengths(1000);
      case LINEAR_ERROR -> lengths(1e6);
      case ANGLE ->
          angles(180 / Math.PI)
              .metric(1.8 / Math.PI, "mm/100mm")
              .metric(0.18 / Math.PI, "mm/m mil/in");
      case ANGULAR_ERROR -> angles(3600 * 180 / Math.PI);
      case SPEED -> speeds();
      case TEMPERATURE ->
          new Table()
              .metric(1, "°c c ℃ degc celsius")
              .add(Unit.FAHRENHEIT, "°f f ℉ degf fahrenheit")
              .add(new Unit(1, -273.15, false), "k kelvin");
      case TEMPERATURE_RISE ->
          new Table().metric(1, "k kelvin °c c ℃ degc").imperial(5 / 9.0, "°f f ℉ degf");
      case FREQUENCY -> new Table().metric(1, "hz /s").metric(1000, "khz");
      case START_RATE ->
          new Table()
              .quotients(
                  new Table()
                      .add(Unit.OWN, " starts cycles anläufe schaltungen avviamenti cicli")
                      .add(Unit.OWN, "times x mal volte start cycle zyklen takte strokes hübe"),
                  times(1 / 3600.0));
      case TORSIONAL_STIFFNESS -> new Table().quotients(torques(), angles(1));
      case SPRING_STIFFNESS -> new Table().quotients(forces(), lengths(1000));
      case LINEAR_STIFFNESS -> new Table().quotients(forces(), lengths(1e6));
      case FORCE -> forces();
      case POWER ->
          new Table()
              .metric(1, "w watt watts")
              .metric(1000, "kw")
              .imperial(550 * Unit.POUND_FORCE * 12 * Unit.INCH / 1000, "hp")
              .metric(75 * Unit.GRAVITY, "ps cv");
      case MASS -> massesAndWeights();
      case VELOCITY ->
          new Table()
              .quotients(lengths(1), times(1))
              .imperial(Unit.INCH / 1000, "ips")
              .imperial(Unit.INCH / 60_000, "ipm")
              .imperial(Unit.INCH / 5000, "fpm");
      case TIME -> times(1);
      case ANGULAR_ACCELERATION -> new Table().metric(1, "rad/s2");
      case PERCENTAGE -> new Table().metric(1, "% percent pct").metric(0.1, "‰");
      case FACTOR -> new Table().metric(0.01, "%");
    };
  }

  private static Table levers() {
    return new Table()
        .metric(1, "m meter meters metre metres metri")
        .metric(0.01, "cm")
        .metric(0.001, "mm millimeter millimeters millimetre millimetres millimetri")
        .imperial(Unit.INCH / 1000, "in inch inches")
        .imperial(12 * Unit.INCH / 1000, "ft foot feet");
  }

  private static Table forces() {
    return new Table()
        .metric(1, "n newton")
        .metric(1000, "kn")
        .metric(10, "dan")
        .metric(0.01, "cn")
        .metric(0.001, "mn")
        .metric(Unit.GRAVITY, "kgf kp")
        .metric(Unit.GRAVITY / 1000, "gf")
        .imperial(Unit.POUND_FORCE, "lbf lb lbs pound pounds")
        .imperial(Unit.POUND_FORCE / 16, "ozf oz ounce ounces");
  }

  private static Table masses() {
    return new Table()
        .metric(1, "kg")
        .metric(0.001, "g")
        .metric(1000, "t")
        .imperial(Unit.POUND, "lb lbs lbm")
        .imperial(Unit.POUND / 16, "oz");
  }

  /** What weighs 1 kgf has 1 kg. Not for inertias, where kgf·m² is GD². */
  private static Table massesAndWeights() {
    return masses()
        .metric(1, "kgf kp")
        .metric(0.001, "gf")
        .imperial(Unit.POUND, "lbf pound pounds")
        .imperial(Unit.POUND / 16, "ozf");
  }

  /** Sellers print oz/in and kg/cm for the products. N/m and anything over mm stay stiffnesses. */
  private static Table torquesAsPrinted() {
    Table table = torques();
    Pattern factors =
        Pattern.compile("(k?gf?|kp|n(?=cm)|ozf?|lb[fs]?|in|ft)(c?m|in|inch|ft|ozf?|lb[fs]?)");
    for (var product : Map.copyOf(table.units).entrySet()) {
      Matcher parts = factors.matcher(product.getKey());
      if (parts.matches()) {
        table.add(product.getValue(), parts.group(1) + "/" + parts.group(2));
      }
    }
    return table;
  }

  /** Datasheets write kg·cm for kgf·cm, and imperial torques either way round. */
  private static Table torques() {
    Table weights = forces().metric(Unit.GRAVITY, "kg").metric(Unit.GRAVITY / 1000, "g");
    Table table = new Table();
    weights.withEach(
        levers(),
        (force, one, lever, other) -> {
          table.add(one.times(other), force + lever);
          if (one.imperial() && other.imperial()) {
            table.add(one.times(other), lever + force);
          }
        });
    return table;
  }

  /**
   * Mass times length squared, which sellers also print as kg/cm², or torque times seconds squared.
   */
  private static Table inertias() {
    Table table = new Table();
    torques().units.forEach((torque, unit) -> table.add(unit, torque + "s2 " + torque + "sec2"));
    Table masses =
        masses()
            .imperial(Unit.POUND, "lbf")
            .imperial(Unit.POUND_FORCE / (12 * Unit.INCH / 1000), "slug");
    masses.withEach(
        levers(),
        (mass, one, lever, other) ->
            table.add(
                one.times(other).times(other),
                String.join(
                    " ", mass + lever + "2", lever + "2" + mass, mass + "/" + lever + "2")));
    return table;
  }

  private static Table lengths(double metre) {
    Table table =
        new Table()
            .metric(metre / 1e6, "um micron microns")
            .imperial(Unit.INCH * metre / 1e6, "mil mils thou")
            .imperial(Unit.INCH * metre / 1000, "\" '' zoll pollici");
    levers().units.forEach((name, unit) -> table.add(unit.times(metre), name));
    return table;
  }

  private static Table leads() {
    Table table =
        new Table()
            .quotients(lengths(1000), new Table().add(Unit.OWN, TURNS))
            .add(Unit.PER_INCH, "tpi");
    for (String turns : (TURNS + " threads gänge gg filetti").split(" ", -1)) {
      for (String inch : new String[] {"in", "inch", "\"", "zoll", "pollice"}) {
        table.add(Unit.PER_INCH, turns + "/" + inch);
      }
    }
    return table;
  }

  private static Table angles(double radian) {
    double degree = radian * Math.PI / 180;
    return new Table()
        .metric(radian, "rad")
        .metric(radian / 1000, "mrad")
        .metric(radian / 1e6, "urad")
        .metric(degree, "° deg degree degrees grad gradi")
        .metric(degree / 60, "arcmin ' winkelminuten primi")
        .metric(degree / 3600, "arcsec \" '' winkelsekunden");
  }

  private static Table times(double second) {
    return new Table()
        .metric(second, "s sec second seconds sek sekunde sekunden secondo secondi")
        .metric(second / 1000, "ms msec")
        .metric(second / 1e6, "us")
        .metric(second / 1e9, "ns")
        .metric(60 * second, "min minute minutes minuten minuto minuti")
        .metric(3600 * second, "h hr hour hours std stunde ora");
  }

  private static Table speeds() {
    Table turns =
        new Table()
            .add(Unit.OWN, " " + TURNS)
            .metric(1 / (2 * Math.PI), "rad")
            .metric(1 / 360.0, "° deg degree degrees grad gradi");
    return new Table()
        .quotients(turns, times(1 / 60.0))
        .metric(1, "rpm upm")
        .metric(60, "rps")
        .metric(1000, "krpm");
  }

  private interface Pairing {
    void of(String name, Unit unit, String otherName, Unit other);
  }

  /** Units by name. Names are parted by spaces; a leading space adds the empty name. */
  private static final class Table {
    private final Map<String, Unit> units = new HashMap<>();

    Table add(Unit unit, String names) {
      for (String name : names.split(" ", -1)) {
        units.put(name, unit);
      }
      return this;
    }

    Table metric(double size, String names) {
      return add(Unit.metric(size), names);
    }

    Table imperial(double size, String names) {
      return add(Unit.imperial(size), names);
    }

    Table quotients(Table above, Table below) {
      above.withEach(
          below, (top, one, bottom, other) -> units.put(top + "/" + bottom, one.per(other)));
      return this;
    }

    void withEach(Table others, Pairing pairing) {
      units.forEach(
          (name, unit) ->
              others.units.forEach((second, other) -> pairing.of(name, unit, second, other)));
    }
  }
}
