package io.torsio.services.calculation;

import com.google.inject.Provider;
import io.torsio.files.InputFile;
import io.torsio.files.json.FlatObject;
import io.torsio.i18n.UnitSystem;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.quantity.Dimension;
import io.torsio.selection.Ranking;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.MotorFigures;
import io.torsio.services.Environment;
import io.torsio.services.Torsio;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import io.torsio.services.input.MotorLookup;
import io.torsio.services.profile.Profile;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Ids;
import io.torsio.services.request.Shortlist;
import io.torsio.services.spi.RecordingReader;
import io.torsio.services.spi.SavedFormat;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers an axis from its file, its fields and its recording. */
public final class AxisReader {

  /** The field of the warning that a sheet was made under other company rules. */
  public static final String RULES = "profile";

  private static final int LARGEST_FILE_MIB = 16;
  private static final int START = 16;
  private static final Pattern BARE = Pattern.compile("[-+±Ø0-9.,eE' ]*");

  private final InputFields fields;
  private final Provider<Torsio> torsio;
  private final Set<SavedFormat> formats;
  private final Environment environment;
  private final Provider<Profile> profile;
  private final Provider<MotorLookup> motors;

  private final Optional<Provider<RecordingReader>> recordings;

  @Inject
  AxisReader(
      InputFields fields,
      Provider<Torsio> torsio,
      Set<SavedFormat> formats,
      Environment environment,
      Provider<Profile> profile,
      Provider<MotorLookup> motors,
      Optional<Provider<RecordingReader>> recordings) {
    this.fields = fields;
    this.torsio = torsio;
    this.formats = formats;
    this.environment = environment;
    this.profile = profile;

    this.motors = motors;
    this.recordings = recordings;
  }

  /**
   * Reads the axis. Faults of single values are not thrown, but come with the result.
   *
   * @throws InvalidInputException if the file or the recording cannot be read, with the faults so
   *     far
   */
  public AxisInput read(AxisRequest request, Shortlist shortlist) throws IOException {
    Draft draft =
        fields
            .draft(request.numbers())
            .motors(motors.get())
            .couplings(code -> FittedCodes.read(code, torsio.get()));
    CaseReader cases = new CaseReader(fields, draft);
    List<Finding> remarks = new ArrayList<>();
    Map<String, String> places = new HashMap<>();
    List<Finding> faults = new ArrayList<>(request.faults());
    SavedFormat.Saved kept = unsaved(List.of());
    InvalidInputException.Kind unread = null;
    if (request.json() != null) {
      cases.put(
          ApplicationJson.members(
              request.json(), request.json().readUpTo(ApplicationJson.LARGEST_BYTES)));
    }
    try {
      kept =
          request.file() == null ? kept : readFile(request.file(), draft, cases, places, remarks);
    } catch (InvalidInputException e) {
      draft.refuse(e.faults());
      unread = e.kind();
    }
    Optional<String> repliedAbout = namedIn(kept.shortlist(), draft);
    Map<String, String> typed = new LinkedHashMap<>(request.fields());
    TorqueCurve curve = setting(typed, TorqueCurve.KEY).flatMap(TorqueCurve::parse).orElse(null);
    BareUnits units = bareUnits(typed, faults);
    Map<String, Message> bare = bareInertias(typed, units);
    readMotor(typed, draft);
    Map<Draft, Map<String, String>> ofCases = cases.takeFrom(typed);
    // A flag wins over a file, in each of its cases too.
    for (Field<?> field : putFields(typed, units, draft)) {
      places.remove(field.key());
      cases.forEach(own -> own.remove(field));
    }
    ofCases.forEach((own, values) -> putFields(values, units, own));
    Shortlist chosen = shortlist.or(kept.shortlist());
    if (repliedAbout.isPresent() && !repliedAbout.equals(namedIn(chosen, draft))) {
      dropReply(draft, places, remarks);
    }
    Ranking ranking = Ids.choose("rank", chosen.rank(), Ranking.INERTIA, faults);
    if (shortlist.isOpen() && chosen.makers().equals(environment.makers())) {
      places.put("maker", Environment.MAKER);
    }
    AxisInput input =
        new AxisInput(
            draft.refuse(faults),
            cases.finish(),
            chosen,
            ranking,
            remarks,
            places,
            bare,
            curve,
            kept.result());
    if (unread != null) {
      throw new InvalidInputException(unread, input.faults());
    }
    // A recording can be long, so the other faults are reported before it is read.
    if (request.recording() != null) {
      InvalidInputException.throwIfAny(input.faults());
    }
    return request.recording() == null
        ? input
        : input.with(recordings.orElseThrow().get().read(request.recording(), draft));
  }

  private BareUnits bareUnits(Map<String, String> typed, List<Finding> faults) {
    String system = setting(typed, BareUnits.SYSTEM_KEY).orElse(null);
    return new BareUnits(
        setting(typed, BareUnits.INERTIA_KEY).orElse(null),
        Ids.choose(BareUnits.SYSTEM_KEY, system, UnitSystem.METRIC, faults));
  }

  /** The designation of the coupling that is named by its code, or else fitted. */
  private Optional<String> namedIn(Shortlist shortlist, Draft draft) {
    if (fields.in(Field.Group.CONFIRMED).stream().noneMatch(draft::has)) {
      return Optional.empty();
    }
    return Optional.of(shortlist.code())
        .filter(code -> !code.isBlank())
        .or(() -> draft.typed(Fields.FITTED))
        .flatMap(code -> FittedCodes.ifValid(code, torsio.get()))
        .map(named -> named.coupling().designation());
  }

  /** The maker's reply in a file holds only for the coupling that the file names. */
  private void dropReply(Draft draft, Map<String, String> places, List<Finding> remarks) {
    for (Field<?> field : fields.in(Field.Group.CONFIRMED)) {
      if (places.containsKey(field.key())) {
        draft.remove(field);
        remarks.add(Finding.of(field.key(), "note.needs-named-coupling", field.label()));
      }
    }
  }

  /** Datasheets also use kg·m² or lb·in·s², and such a number is far too small in a form's unit. */
  private Map<String, Message> bareInertias(Map<String, String> typed, BareUnits units) {
    Map<String, Message> bare = new LinkedHashMap<>();
    String other = units.system() == UnitSystem.METRIC ? Dimension.INERTIA.unit() : "lb·in·s²";
    typed.forEach(
        (key, number) -> {
          if (units.inertia() != null && key.endsWith("Inertia") && isBare(number.strip())) {
            bare.put(key, Message.of("page.inertia-slip", number.strip(), units.inertia(), other));
          }
        });
    return bare;
  }

  /** A link may bring the figures of a motor that is in no table at hand. */
  private void readMotor(Map<String, String> typed, Draft draft) {
    if (typed.containsKey(KeptMotor.TYPE)) {
      try {
        keep(KeptMotor.in(typed, Fields.MOTOR.key()), typed.get(KeptMotor.TYPE), draft);
      } catch (InvalidInputException e) {
        draft.refuse(e.faults());
      }
      typed.keySet().removeIf(key -> key.startsWith(KeptMotor.PREFIX));
    }
  }

  private void keep(@Nullable MotorFigures kept, String type, Draft draft) {
    if (kept != null) {
      draft.motors(number -> number.equals(type) ? kept : motors.get().apply(number));
    }
  }

  /** Whether a file is a sheet or an application file, as far as its name and its start tell. */
  public boolean isAxis(InputFile file) throws IOException {
    byte[] bytes = file.readUpTo(ApplicationJson.LARGEST_BYTES);
    String start = new String(bytes, 0, Math.min(START, bytes.length), StandardCharsets.UTF_8);
    // A recording in XML starts like HTML.
    return file.name().matches("(?is).*\\.(pdf|html?|json)")
        || (!start.contains("<") && formats.stream().anyMatch(each -> each.recognises(start)));
  }

  /** Whether a text is a number with no unit. */
  public static boolean isBare(String text) {
    return BARE.matcher(text).matches();
  }

  /** Takes out what a link has beside its fields, unless a plug-in has a field of that name. */
  private Optional<String> setting(Map<String, String> typed, String name) {
    return Optional.ofNullable(
        typed.containsKey(name) && fields.find(name).isEmpty() ? typed.remove(name) : null);
  }

  /** The environment's makers yield to a sheet, which must give its answer on any machine. */
  private SavedFormat.Saved unsaved(List<FlatObject.Member> application) {
    return new SavedFormat.Saved(
        application,
        new Shortlist("", List.of(), environment.makers(), null),
        List.of(),
        null,
        null,
        "",
        List.of());
  }

  private SavedFormat.Saved readFile(
      InputFile file,
      Draft draft,
      CaseReader cases,
      Map<String, String> places,
      List<Finding> remarks)
      throws IOException {
    byte[] bytes = file.readUpTo(LARGEST_FILE_MIB << 20);
    String start = new String(bytes, 0, Math.min(START, bytes.length), StandardCharsets.UTF_8);
    SavedFormat format =
        formats.stream().filter(each -> each.recognises(start)).findFirst().orElse(null);
    if (format != null && bytes.length > LARGEST_FILE_MIB << 20) {
      throw InvalidInputException.of(file.name(), "file.too-large", LARGEST_FILE_MIB);
    }
    SavedFormat.Saved saved =
        format == null
            ? unsaved(ApplicationJson.members(file, bytes))
            : format.read(file.name(), bytes);
    cases
        .put(saved.application())
        .forEach((field, key) -> places.put(field, file.name() + ": " + key));
    if (format != null) {
      // Torsio wrote these numbers, so none is a slip of unit.
      draft.trustNumbers();
      cases.forEach(Draft::trustNumbers);
      if (saved.result() == null) {
        remarks.add(Finding.of("input", "sheet.no-result"));
      }
      String now = profile.get().terms();
      if (!saved.rules().equals(now)) {
        remarks.add(Finding.of(RULES, "sheet.other-rules", rules(saved.rules()), rules(now)));
      }
    }
    keep(saved.motor(), draft.typed(Fields.MOTOR).orElse(""), draft);
    remarks.addAll(saved.warnings());
    saved.compared().stream()
        .filter(
            code ->
                torsio.get().catalog().find(code).isEmpty()
                    && torsio.get().wholeCatalog().find(code).isEmpty())
        .forEach(code -> remarks.add(Finding.of("input", "sheet.family-missing", code)));
    return saved;
  }

  private static Object rules(String terms) {
    return terms.isEmpty() ? Message.of("profile.no-rules") : terms;
  }

  /** Puts the typed values into the draft, and returns the fields that were set. */
  private Set<Field<?>> putFields(Map<String, String> typed, BareUnits units, Draft draft) {
    Set<Field<?>> seen = new HashSet<>();
    typed.forEach(
        (name, value) -> {
          Field<?> field = draft.field(name).orElse(null);
          if (field != null && seen.add(field)) {
            put(field, value, units, draft);
          } else if (field != null) {
            draft.refuse(List.of(Finding.of(field.key(), "input.repeated")));
          }
        });
    return seen;
  }

  private void put(Field<?> field, String value, BareUnits units, Draft draft) {
    try {
      draft.put(units.reader(field, fields, draft.language()), value);
    } catch (InvalidInputException e) {
      draft.refuse(e.faults());
    }
  }
}
