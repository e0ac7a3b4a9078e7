package io.torsio.services.view;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The ids that a text of a view can be, for its schema. */
@Retention(RetentionPolicy.RUNTIME)
public @interface OneOf {
  String[] value();
}
