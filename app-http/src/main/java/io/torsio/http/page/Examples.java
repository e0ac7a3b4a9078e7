package io.torsio.http.page;

import io.torsio.http.exchange.Query;
import java.util.LinkedHashMap;
import java.util.Map;

/** Axes to click, for a first look. */
public final class Examples {
  private Examples() {}

  /** Each one's link, by the key of its name. */
  public static Map<String, String> links(Frame frame) {
    Map<String, String> links = new LinkedHashMap<>();
    links.put(
        "page.example.servo",
        link(
            frame,
            "peakTorque=7.16;ratedTorque=2.39;speed=3000;motorInertia=1.59 kg·cm²;loadInertia=6 kg·cm²;motorShaft=19;loadShaft=12;radial=0.05;axial=0.1;angular=0.3"));
    links.put(
        "page.example.screw",
        link(
            frame,
            "peakTorque=23.3;motorInertia=20.5 kg·cm²;motorShaft=22;loadShaft=25;radial=0.03;mechanism=ball-screw;mass=500;lead=10;screwDiameter=40;screwLength=1.4 m;velocity=15 m/min;friction=0.2;accelerationTime=0.1;moveTime=1.2;cycleTime=1.5"));
    links.put(
        "page.example.inch",
        link(
            frame,
            "peakTorque=63 lb-in;ratedTorque=21 lb-in;speed=4000;motorShaft=5/8 in;loadShaft=1/2 in;radial=0.002 in"));
    links.put(
        "page.example.disc",
        link(
            frame,
            "peakTorque=14.7;ratedTorque=4.9;speed=12000;motorInertia=2 kg·cm²;loadInertia=2 kg·cm²;motorShaft=19;loadShaft=16;radial=0.02;angular=0.2;driveType=machine-tool;startsPerHour=10"));
    return links;
  }

  private static String link(Frame frame, String fields) {
    StringBuilder link = new StringBuilder(frame.link(Frame.HOME));
    for (String field : fields.split(";", -1)) {
      String[] pair = field.split("=", 2);
      link.append('&')
          .append(pair[0])
          .append('=')
          .append(Query.encode(pair[1].replace('.', frame.texts().language().decimalMark())));
    }
    return link.toString();
  }
}
