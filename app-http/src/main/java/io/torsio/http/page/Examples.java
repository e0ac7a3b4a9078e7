package io.torsio.http.page;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Axes to click, for a first look. */
public final class Examples {
  private static final Map<String, String> AXES =
      ImmutableMap.of(
          "page.example.servo",
          "peakTorque=7.16 Nm;ratedTorque=2.39 Nm;speed=3000 rpm;motorInertia=1.59 kg·cm²;loadInertia=6 kg·cm²;motorShaft=19 mm;loadShaft=12 mm;radial=0.05 mm;axial=0.1 mm;angular=0.3°",
          "page.example.gearbox",
          "motor=1FK2104-5AF00-0MA0;gearboxRatio=5:1;motorShaft=20 mm;loadShaft=20 mm;radial=0.05 mm",
          "page.example.screw",
          "peakTorque=23.3 Nm;motorInertia=20.5 kg·cm²;motorShaft=22 mm;loadShaft=25 mm;radial=0.03 mm;mechanism=ball-screw;mass=500 kg;lead=10 mm;screwDiameter=40 mm;screwLength=1.4 m;velocity=15 m/min;friction=0.2;accelerationTime=0.1 s;moveTime=1.2 s;cycleTime=1.5 s",
          "page.example.inch",
          "peakTorque=63 lb-in;ratedTorque=21 lb-in;speed=4000 rpm;motorShaft=5/8 in;loadShaft=1/2 in;radial=0.002 in",
          "page.example.disc",
          "peakTorque=14.7 Nm;ratedTorque=4.9 Nm;speed=12000 rpm;motorInertia=2 kg·cm²;loadInertia=2 kg·cm²;motorShaft=19 mm;loadShaft=16 mm;radial=0.02 mm;angular=0.2°;driveType=machine-tool;startsPerHour=10");

  private Examples() {}

  /** Each one's link, by the key of its name. */
  public static Map<String, String> links(Frame frame) {
    Map<String, String> links = new LinkedHashMap<>();
    AXES.forEach((key, fields) -> links.put(key, link(frame, fields)));
    return links;
  }

  private static String link(Frame frame, String fields) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String field : fields.split(";", -1)) {
      String[] pair = field.split("=", 2);
      values.put(pair[0], pair[1].replace('.', frame.texts().language().decimalMark()));
    }
    return frame.link(Frame.HOME, values);
  }
}
