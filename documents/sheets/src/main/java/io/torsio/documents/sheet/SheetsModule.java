package io.torsio.documents.sheet;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import io.torsio.services.spi.SavedFormat;

/** Lets the use cases read an application back from a PDF or HTML sheet. */
public final class SheetsModule extends AbstractModule {
  @Override
  protected void configure() {
    Multibinder<SavedFormat> formats = Multibinder.newSetBinder(binder(), SavedFormat.class);
    formats.addBinding().toInstance(new PdfSheet());
    formats.addBinding().toInstance(new HtmlSheet());
  }
}
