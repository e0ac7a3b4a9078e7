package io.torsio.services;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Provider;
import com.google.inject.Provides;
import com.google.inject.ProvisionException;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.multibindings.OptionalBinder;
import io.torsio.catalog.Catalog;
import io.torsio.catalog.file.FamilyFile;
import io.torsio.codes.OrderCodes;
import io.torsio.files.InputFile;
import io.torsio.message.Finding;
import io.torsio.motors.Motor;
import io.torsio.motors.Motors;
import io.torsio.selection.Rule;
import io.torsio.selection.SelectionMethod;
import io.torsio.selection.Selector;
import io.torsio.services.input.InputFields;
import io.torsio.services.input.MotorLookup;
import io.torsio.services.profile.Profile;
import io.torsio.services.request.TableSettings;
import io.torsio.services.spi.FamilySource;
import io.torsio.services.spi.MotorListReader;
import io.torsio.services.spi.RecordingReader;
import io.torsio.services.spi.SavedFormat;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Provides {@link Torsio}, and its parts {@link Catalog}, {@link Selector}, {@link OrderCodes} and
 * {@link InputFields}, each as a singleton. Nothing is read before one of them is asked for.
 *
 * <p>A product adds a {@link SelectionMethod}, a {@link Rule} or a {@link FamilyFile} by binding it
 * into that type's {@link Multibinder}. Those on the class path need no binding.
 */
public final class TorsioModule extends AbstractModule {
  private final @Nullable Plugins plugins;
  private final List<Path> familyFiles;
  private final Environment environment;

  /** Provides the built-in families and whatever the class path adds. */
  public TorsioModule() {
    this(new Environment(Map.of()));
  }

  /** Also provides the plug-ins and family files that the environment names. */
  public TorsioModule(Environment environment) {
    plugins = null;
    familyFiles = List.of();
    this.environment = environment;
  }

  /** Also provides these plug-ins, and the family files or folders at these paths. */
  public TorsioModule(Plugins plugins, List<Path> familyFiles) {
    this.plugins = plugins;
    this.familyFiles = List.copyOf(familyFiles);
    environment = new Environment(Map.of());
  }

  /**
   * An injector's instance, with what its provider threw unwrapped, so that bad input stays bad
   * input.
   */
  public static <T> T instance(Injector injector, Class<T> type) throws IOException {
    try {
      return injector.getInstance(type);
    } catch (ProvisionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  @Override
  protected void configure() {
    Multibinder.newSetBinder(binder(), SelectionMethod.class);
    Multibinder.newSetBinder(binder(), FamilyFile.class);
    Multibinder.newSetBinder(binder(), Rule.class);
    Multibinder.newSetBinder(binder(), SavedFormat.class);
    OptionalBinder.newOptionalBinder(binder(), RecordingReader.class);
    OptionalBinder.newOptionalBinder(binder(), FamilySource.class);
    OptionalBinder.newOptionalBinder(binder(), MotorListReader.class);
    bind(Environment.class).toInstance(environment);
  }

  @Provides
  @Singleton
  Plugins plugins(Set<SelectionMethod> bound, Set<Rule> rules) throws IOException {
    return (plugins == null ? environment.plugins() : plugins).and(bound, rules);
  }

  @Provides
  @Singleton
  Families families(Plugins plugins, Set<FamilyFile> bound, Optional<FamilySource> named)
      throws IOException {
    List<Path> paths = new ArrayList<>(familyFiles);
    paths.addAll(environment.familyFiles(named.map(FamilySource::paths).orElse(List.of())));
    Families families = Families.load(plugins, bound, paths);
    named.ifPresent(source -> source.warn(families.warningsOfNamedFiles()));
    return families;
  }

  /** Reads the user's motor tables at once, so that a fault in one is not blamed on an axis. */
  @Provides
  @Singleton
  MotorLookup motors(Optional<FamilySource> named, Optional<Provider<MotorListReader>> reader)
      throws IOException {
    List<Motor> own = new ArrayList<>();
    List<Finding> warnings = new ArrayList<>();
    List<String> tables =
        environment.motorTables(named.map(FamilySource::motorTables).orElse(List.of()));
    for (int at = 0; at < tables.size(); at++) {
      TableSettings settings = named.isPresent() ? named.get().settings(at) : TableSettings.NONE;
      own.addAll(
          reader.orElseThrow().get().read(InputFile.named(tables.get(at)), settings, warnings));
    }
    named.ifPresent(source -> source.warn(warnings));
    return new MotorLookup(() -> Motors.bundled().with(own));
  }

  @Provides
  @Singleton
  Profile profile(Families families, Plugins plugins, Optional<FamilySource> named)
      throws IOException {
    return ProfileFile.read(
        environment.profile(named.flatMap(FamilySource::profile)).orElse(null),
        families::withOptional,
        plugins.methods());
  }

  @Provides
  @Singleton
  Catalog catalog(Offer offer) {
    return offer.usual();
  }

  @Provides
  @Singleton
  Offer offer(Families families, Profile profile, Plugins plugins) {
    return new Offer(families, profile, plugins);
  }

  @Provides
  @Singleton
  Selector selector(Catalog catalog, Offer offer) {
    return offer.selector(catalog);
  }

  @Provides
  @Singleton
  OrderCodes orderCodes(Catalog catalog) {
    return OrderCodes.of(catalog);
  }

  @Provides
  InputFields fields(Plugins plugins) {
    return plugins.fields();
  }

  @Provides
  @Singleton
  Torsio torsio(Catalog catalog, Selector selector, OrderCodes codes, Offer offer) {
    return offer.torsio(catalog, selector, codes);
  }
}
