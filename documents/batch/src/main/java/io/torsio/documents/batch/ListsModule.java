package io.torsio.documents.batch;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.OptionalBinder;
import io.torsio.services.spi.MotorListReader;

/** Lets the use cases read a user's table of motors. */
public final class ListsModule extends AbstractModule {
  @Override
  protected void configure() {
    OptionalBinder.newOptionalBinder(binder(), MotorListReader.class)
        .setBinding()
        .to(MotorList.class);
  }
}
