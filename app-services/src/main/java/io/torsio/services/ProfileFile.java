package io.torsio.services;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import io.torsio.catalog.Catalog;
import io.torsio.catalog.Coupling;
import io.torsio.codes.OrderCode;
import io.torsio.codes.OrderCodes;
import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.Rule;
import io.torsio.selection.SelectionMethods;
import io.torsio.services.profile.LogoFile;
import io.torsio.services.profile.Profile;
import io.torsio.services.view.Letterhead;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a company's profile, and finds all its faults. */
final class ProfileFile {
  private static final int LARGEST_KIB = 256;
  private static final int LONGEST_NAME = 60;
  private static final int LONGEST_FOOTER = 160;
  private static final int MOST_ENTRIES = 1000;
  private static final List<String> KEYS =
      List.of("name", "logo", "footer", "makers", "couplings", "maxUtilisation");

  /** These checks ask whether a value lies in a range, so a limit on them would do nothing. */
  private static final Pattern WITHOUT_UTILISATION =
      Pattern.compile("(motor|load)-(bore|tolerance|engagement)|temperature|gap|fitted-bores");

  private final Path file;
  private final Catalog catalog;
  private final OrderCodes codes;
  private final SelectionMethods methods;
  private final List<Finding> faults = new ArrayList<>();

  private ProfileFile(Path file, Catalog catalog, SelectionMethods methods) {
    this.file = file;
    this.catalog = catalog;
    codes = OrderCodes.of(catalog);
    this.methods = methods;
  }

  /**
   * Without a file, the company has only the rules that it has written in Java.
   *
   * @param catalog every family that the profile may name
   */
  static Profile read(@Nullable Path file, Supplier<Catalog> catalog, SelectionMethods methods)
      throws IOException {
    List<String> rules = methods.rules().stream().map(Rule::id).toList();
    return file == null
        ? new Profile(null, Set.of(), Set.of(), Map.of(), rules)
        : new ProfileFile(file, catalog.get(), methods).read(rules);
  }

  private Profile read(List<String> rules) throws IOException {
    JsonNode root = parse();
    root.propertyStream()
        .map(Map.Entry::getKey)
        .filter(key -> !KEYS.contains(key))
        .forEach(key -> fault(key, "family.unknown-key", KEYS));
    if (!root.hasNonNull("name")) {
      fault("name", "family.missing");
    }
    Letterhead letterhead =
        new Letterhead(
            text("name", root.path("name"), LONGEST_NAME),
            text("footer", root.path("footer"), LONGEST_FOOTER),
            logo(text("logo", root.path("logo"), LONGEST_FOOTER)));
    Set<String> makers = entries("makers", root, this::makersNamed);
    Set<String> couplings = entries("couplings", root, code -> List.of(designation(code, makers)));
    Map<String, Double> limits = limits(root.path("maxUtilisation"), rules);
    InvalidInputException.throwIfAny(faults);
    return new Profile(letterhead, makers, couplings, limits, rules);
  }

  private JsonNode parse() throws IOException {
    InputFile input = InputFile.named(file.toString());
    byte[] bytes = input.readUpTo(LARGEST_KIB << 10);
    if (bytes.length > LARGEST_KIB << 10) {
      throw InvalidInputException.of(input.name(), "profile.too-large", LARGEST_KIB);
    }
    try (Reader text = input.decode(new ByteArrayInputStream(bytes))) {
      JsonNode root =
          JsonMapper.builder()
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .build()
              .readTree(text);
      if (!root.isObject()) {
        throw InvalidInputException.of(input.name(), "family.expected-object");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation place = Objects.requireNonNullElse(e.getLocation(), JsonLocation.NA);
      throw InvalidInputException.of(
          input.name(), "profile.not-json", place.getLineNr(), place.getColumnNr());
    }
  }

  /** Returns the stripped text, or an empty string if the value is missing or is refused. */
  private String text(String path, JsonNode node, int longest) {
    String text = node.isTextual() ? node.textValue().strip() : "";
    if (text.length() > longest) {
      fault(path, "profile.too-long", text.length(), longest);
    } else if (!text.isEmpty() && text.chars().noneMatch(Character::isISOControl)) {
      return text;
    } else if (isGiven(node)) {
      fault(path, "family.expected-text", node.isValueNode() ? node.asText() : node.toString());
    }
    return "";
  }

  private Letterhead.@Nullable Logo logo(String name) throws IOException {
    try {
      return name.isEmpty() ? null : LogoFile.read(file, name);
    } catch (InvalidInputException e) {
      refuse("logo", e);
      return null;
    }
  }

  /** An empty list is a fault, since it could mean all or none. */
  private Set<String> entries(String key, JsonNode root, Function<String, List<String>> meaning) {
    JsonNode list = root.path(key);
    Set<String> meant = new HashSet<>();
    if (isGiven(list) && (!list.isArray() || list.isEmpty() || list.size() > MOST_ENTRIES)) {
      fault(key, "family.expected-list", 1, MOST_ENTRIES);
      return meant;
    }
    for (int at = 0; at < list.size(); at++) {
      String path = key + "[" + at + "]";
      String entry =
          text(path, list.get(at).isNull() ? TextNode.valueOf("") : list.get(at), LONGEST_NAME);
      try {
        meant.addAll(entry.isEmpty() ? List.of() : meaning.apply(entry));
      } catch (InvalidInputException e) {
        refuse(path, e);
      }
    }
    return meant;
  }

  private List<String> makersNamed(String name) {
    return Makers.familiesOf(List.of(name), catalog).stream().map(Makers::idOf).toList();
  }

  private String designation(String text, Set<String> makers) {
    OrderCode code = codes.read(text);
    Coupling coupling = code.coupling();
    if (!code.isCoupling() || code.motorBore().isPresent() || code.loadBore().isPresent()) {
      throw InvalidInputException.of("code", "profile.not-a-size", text, coupling.designation());
    }
    if (!makers.isEmpty() && !makers.contains(Makers.idOf(coupling.family()))) {
      throw InvalidInputException.of(
          "code", "profile.maker-left-out", text, Makers.idOf(coupling.family()));
    }
    return coupling.designation();
  }

  private Map<String, Double> limits(JsonNode object, List<String> rules) {
    if (isGiven(object) && !object.isObject()) {
      fault("maxUtilisation", "family.expected-object");
    }
    Map<String, Double> limits = new HashMap<>();
    for (Map.Entry<String, JsonNode> limit : object.properties()) {
      String id = limit.getKey();
      double most = limit.getValue().doubleValue();
      if (!(rules.contains(id) || isCheck(id)) || WITHOUT_UTILISATION.matcher(id).matches()) {
        fault("maxUtilisation." + id, "profile.no-such-check", id);
      }
      if (most < 0.01 || most > 1) {
        fault("maxUtilisation." + id, "profile.bad-share", limit.getValue().toString());
      }
      limits.put(id, most);
    }
    return limits;
  }

  private boolean isCheck(String id) {
    return !id.startsWith("company-")
        && (Texts.of(Language.ENGLISH).with(methods.texts("en")).find("check." + id).isPresent()
            || catalog.families().stream()
                .flatMap(family -> family.procedure().stream())
                .flatMap(procedure -> procedure.checks().stream())
                .anyMatch(check -> check.id().equals(id)));
  }

  private static boolean isGiven(JsonNode node) {
    return !node.isMissingNode() && !node.isNull();
  }

  private void refuse(String path, InvalidInputException refusal) {
    refusal.faults().forEach(fault -> faults.add(new Finding(file + ": " + path, fault.message())));
  }

  private void fault(String path, String key, Object... arguments) {
    faults.add(Finding.of(file + ": " + path, key, arguments));
  }
}
