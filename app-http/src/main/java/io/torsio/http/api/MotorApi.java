package io.torsio.http.api;

import io.torsio.http.exchange.Call;
import io.torsio.http.exchange.Refusal;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Route;
import io.torsio.http.exchange.Routes;
import io.torsio.i18n.Texts;
import io.torsio.services.usecase.MotorTable;
import jakarta.inject.Inject;
import java.util.List;

/** The table of motors. */
public record MotorApi(MotorTable motors) implements Routes {
  @Inject
  public MotorApi {}

  @Override
  public List<Route> routes() {
    return List.of(
        Route.get("/api/v1/motors", Reply.JSON, this::list),
        Route.get("/api/v1/motors/{type}", Reply.JSON, this::show));
  }

  private Reply list(Call call) {
    String text = call.query().get("q").orElse("");
    return Reply.json(motors.list(text, SelectionApi.onlyTexts(call)));
  }

  private Reply show(Call call) {
    Texts texts = SelectionApi.onlyTexts(call);
    return Reply.json(Refusal.orNotFound(() -> motors.show(call.rest(), texts)));
  }
}
