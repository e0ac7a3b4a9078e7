package io.torsio.services.calculation;

import io.torsio.files.json.FlatObject;
import io.torsio.message.Finding;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the cases of a file or a link, by their numbers. Not thread-safe. */
final class CaseReader {
  static final String KEY = "cases";

  private static final Pattern IN_A_LINK = Pattern.compile("(?s)cases\\.([0-9]{1,9})\\.(.+)");

  private final InputFields fields;
  private final Draft shared;
  private final Map<Integer, Draft> cases = new TreeMap<>();

  CaseReader(InputFields fields, Draft shared) {
    this.fields = fields;
    this.shared = shared;
  }

  /** Reads an application file, and returns each of its values' keys as the file spells it. */
  Map<String, String> put(List<FlatObject.Member> members) {
    Map<Boolean, List<FlatObject.Member>> parted =
        members.stream()
            .collect(
                Collectors.partitioningBy(
                    member -> member.key().equalsIgnoreCase(KEY) && fields.find(KEY).isEmpty()));
    Map<String, String> keys = ApplicationJson.put(parted.getOrDefault(false, List.of()), shared);
    for (FlatObject.Member member : parted.getOrDefault(true, List.of())) {
      List<List<FlatObject.Member>> objects =
          member.value() instanceof FlatObject.Nested list ? list.objects() : null;
      if (keys.put(KEY, member.key()) != null) {
        shared.refuse(List.of(Finding.of(KEY, "input.repeated")));
      } else if (objects == null && !member.value().equals("")) {
        shared.refuse(List.of(Finding.of(KEY, "case.no-list")));
      }
      for (int at = 0; objects != null && at < objects.size(); at++) {
        for (Map.Entry<String, String> key :
            ApplicationJson.put(objects.get(at), numbered(at + 1)).entrySet()) {
          keys.put(Axis.keyOf(at, key.getKey()), Axis.keyOf(at, key.getValue()));
        }
      }
    }
    return keys;
  }

  /**
   * Takes the parameters such as {@code cases.2.mass} out of a link's, and returns them for each
   * case.
   */
  Map<Draft, Map<String, String>> takeFrom(Map<String, String> typed) {
    Map<Draft, Map<String, String>> own = new LinkedHashMap<>();
    for (String name : List.copyOf(typed.keySet())) {
      Matcher key = IN_A_LINK.matcher(name);
      if (key.matches()) {
        own.computeIfAbsent(
                numbered(Integer.parseInt(key.group(1))), draft -> new LinkedHashMap<>())
            .put(key.group(2), Objects.requireNonNull(typed.remove(name)));
      }
    }
    return own;
  }

  void forEach(Consumer<Draft> change) {
    cases.values().forEach(change);
  }

  /**
   * What the cases say of the axis itself goes to its draft too, where a named coupling's bores
   * look for it.
   */
  List<CaseDraft> finish() {
    if (!cases.isEmpty() && shared.has(Fields.CASE)) {
      shared.refuse(List.of(Finding.of(Fields.CASE.key(), "case.beside-cases")));
    }
    for (Draft own : cases.size() > Axis.MOST_CASES ? List.<Draft>of() : cases.values()) {
      // A bare diameter that repeats the axis's must not hide the tolerance that is written there.
      Stream.of(Fields.MOTOR_SHAFT, Fields.LOAD_SHAFT)
          .filter(
              shaft ->
                  own.typed(shaft).filter(AxisReader::isBare).isPresent()
                      && own.value(shaft).isPresent()
                      && own.value(shaft).equals(shared.value(shaft)))
          .forEach(own::remove);
      shared.take(
          own,
          field ->
              field.isBuiltIn()
                  && (!shared.has(field)
                      || cases.values().stream().allMatch(each -> each.has(field))));
    }
    return cases.values().stream().map(own -> new CaseDraft(own, null)).toList();
  }

  private Draft numbered(int number) {
    return cases.computeIfAbsent(number, unused -> fields.draft(shared.language()));
  }
}
