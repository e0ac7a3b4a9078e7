package io.torsio.services;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Provides;
import com.google.inject.ProvisionException;
import io.torsio.catalog.Catalog;
import io.torsio.codes.OrderCodes;
import io.torsio.selection.Selector;
import io.torsio.services.input.InputFields;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Provides {@link Torsio}, and its parts {@link Catalog}, {@link Selector}, {@link OrderCodes} and
 * {@link InputFields}, each as a singleton.
 */
public final class TorsioModule extends AbstractModule {
  private final Plugins plugins;
  private final List<Path> familyFiles;

  /** With the built-in families and whatever the class path adds. */
  public TorsioModule() {
    this(Plugins.onClassPath(), List.of());
  }

  /** Also with plug-ins, and with family files or folders of them. */
  public TorsioModule(Plugins plugins, List<Path> familyFiles) {
    this.plugins = plugins;
    this.familyFiles = List.copyOf(familyFiles);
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

  @Provides
  @Singleton
  Families families() throws IOException {
    return Families.load(plugins, familyFiles);
  }

  @Provides
  @Singleton
  Catalog catalog(Families families) {
    return families.catalog();
  }

  @Provides
  @Singleton
  Selector selector(Catalog catalog) {
    return Selector.of(catalog, plugins.methods());
  }

  @Provides
  @Singleton
  OrderCodes orderCodes(Catalog catalog) {
    return OrderCodes.of(catalog);
  }

  @Provides
  InputFields fields() {
    return plugins.fields();
  }

  @Provides
  @Singleton
  Torsio torsio(Catalog catalog, Selector selector, OrderCodes codes, InputFields fields) {
    return new Torsio(catalog, selector, codes, fields);
  }
}
