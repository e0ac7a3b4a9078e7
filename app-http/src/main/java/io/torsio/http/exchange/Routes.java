package io.torsio.http.exchange;

import java.util.List;

/** Some of the server's routes. More are added by binding them into this type's multibinder. */
public interface Routes {
  List<Route> routes();
}
