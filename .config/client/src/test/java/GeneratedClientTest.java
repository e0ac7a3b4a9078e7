import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.DefaultApi;
import org.openapitools.client.model.Application;
import org.openapitools.client.model.Channel;
import org.openapitools.client.model.Lead;
import org.openapitools.client.model.LoadShaft;
import org.openapitools.client.model.MotorShaft;
import org.openapitools.client.model.MovedMass;
import org.openapitools.client.model.PeakTorque;
import org.openapitools.client.model.ScrewDiameter;
import org.openapitools.client.model.ScrewLength;
import org.openapitools.client.model.Selection;
import org.openapitools.client.model.Trace;
import org.openapitools.client.model.TravelSpeed;

/** 2 · 7.16 Nm = 14.32 Nm is within GSP 20's 15 Nm. */
class GeneratedClientTest {
  private static final Set<String> CALLED = new HashSet<>();
  private static final DefaultApi API = api();

  private final Application axis =
      new Application()
          .peakTorque(new PeakTorque(new BigDecimal("7.16")))
          .motorShaft(new MotorShaft("19 mm"))
          .loadShaft(new LoadShaft("12"));

  private static DefaultApi api() {
    ApiClient client = new ApiClient();
    client.updateBaseUri(System.getProperty("torsio.address"));
    client.setResponseInterceptor(response -> CALLED.add(response.uri().getPath()));
    return new DefaultApi(client);
  }

  @AfterAll
  static void everyRouteOfTheDocumentWasCalled() throws Exception {
    assertThat(new ObjectMapper().readTree(new File("openapi.json")).get("paths").fieldNames())
        .toIterable()
        .allMatch(
            route -> CALLED.stream().anyMatch(path -> path.matches(route.replaceAll("\\{.*", ".+"))));
  }

  @Test
  void itSelectsAndChecks() throws Exception {
    Selection selection = API.select(axis, null, "all", null, null, null, null).getSelection();
    assertThat(selection.getCandidates()).anyMatch(it -> "GSP 20 F19 F12".equals(it.getOrderCode()));
    assertThat(API.check("GSP 20", axis, null, null, "summary").getSelection().getRecommended())
        .isEqualTo("GSP 20");
  }

  /** 15 m/min on a lead of 10 mm is 1500 rpm. */
  @Test
  void itWorksOutALoad() throws Exception {
    Application screw =
        new Application()
            .mechanism(Application.MechanismEnum.BALL_SCREW)
            .mass(new MovedMass("500"))
            .lead(new Lead("10"))
            .screwDiameter(new ScrewDiameter("40"))
            .screwLength(new ScrewLength("1.4 m"))
            .velocity(new TravelSpeed("15 m/min"));
    assertThat(API.load(screw, null, null).getSpeed().doubleValue()).isCloseTo(1500, within(1e-6));
  }

  @Test
  void itFetchesASheetADrawingAndAListsResult() throws Exception {
    assertThat(API.report(axis, null, null, null, null, null, null, null, null))
        .binaryContent()
        .startsWith("%PDF".getBytes());
    assertThat(API.drawing("GSP 30 F20 F30", null, null, null, null, null))
        .content()
        .startsWith("ISO-10303-21");
    String list = "Axis,Peak torque [Nm],Motor shaft,Load shaft\nX,7.16,19,12\n";
    assertThat(API.batch(list, null, null, null, null, null, null, null, null, null, null))
        .content()
        .contains("GSP 20 F19 F12");
  }

  @Test
  void itReadsARecording() throws Exception {
    assertThat(trace("Torque").getPeakTorque()).isEqualByComparingTo("4");
    assertThat(trace(null).getChannels()).map(Channel::getName).contains("Torque");
  }

  @Test
  void itReadsTheCatalogueAndTheMotorsWithTheirFigures() throws Exception {
    assertThat(API.families(null).getFamilies()).anyMatch(it -> it.getCode().equals("GSP"));
    assertThat(API.family("GSP", null).getSizes().get(0).getNominalTorque()).isEqualByComparingTo("5");
    assertThat(API.orderCode("gsp30 f20 f30", null).getCode()).isEqualTo("GSP 30 F20 F30");
    assertThat(API.equivalents("GSP 30 F20 F30", null, null, null, null, null).getCandidates())
        .isNotEmpty();
    assertThat(API.motors("SGM7J-08A", null).getMotors()).hasSize(1);
    assertThat(API.motor("SGM7J-08A", null).getRatedTorque()).isEqualByComparingTo("2.39");
  }

  @Test
  void itWatchesTheServerAndIsToldOfBadInput() throws Exception {
    assertThat(API.health().getStatus()).isEqualTo("UP");
    assertThat(API.metrics()).contains("process_uptime_seconds");
    assertThatThrownBy(() -> API.select(new Application(), null, null, null, null, null, null))
        .isInstanceOfSatisfying(ApiException.class, e -> assertThat(e.getCode()).isEqualTo(422));
  }

  private static Trace trace(String channel) throws ApiException {
    return API.trace(
        "Time [s],Torque [Nm]\n0,1\n0.1,4\n0.2,4\n0.3,1\n",
        channel, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
        null, null, null);
  }
}
