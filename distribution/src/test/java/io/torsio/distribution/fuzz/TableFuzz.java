package io.torsio.distribution.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.torsio.documents.batch.BatchListener;
import io.torsio.documents.batch.BatchRequest;
import io.torsio.documents.batch.Batches;
import io.torsio.documents.batch.TableOutput;
import io.torsio.documents.batch.heading.Headings;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.batch.layout.AxisRow;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.reading.Books;
import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import io.torsio.message.Finding;
import io.torsio.motors.Motor;
import io.torsio.motors.Motors;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.Ids;
import io.torsio.services.request.Shortlist;
import io.torsio.services.request.TableSettings;
import io.torsio.services.spi.MotorListReader;
import io.torsio.services.view.drive.MotorView;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A table gives its cells, its axes or its motors, or is refused. The line before it has the
 * encoding, the sheet and an entry of the column map.
 */
final class TableFuzz {
  /** A few bytes of ODS can repeat a row a million times. */
  private static final int MOST_ROWS = 50;

  private static final Batches BATCHES = Product.SERVICES.getInstance(Batches.class);
  private static final MotorListReader MOTOR_LISTS =
      Product.SERVICES.getInstance(MotorListReader.class);
  private static final Motors BUNDLED = Motors.bundled();

  private TableFuzz() {}

  static Stream<byte[]> texts() throws IOException {
    String table = "Achse;Moment [Nm]\r\nソート表 Ось подачи;7,16\r\n";
    return Stream.concat(
        Seeds.in("csv"),
        Stream.of("UTF-16", "UTF-16LE", "X-UTF-32BE-BOM", "Shift_JIS", "windows-1251")
            .map(encoding -> withoutSettings(table.getBytes(Charset.forName(encoding)))));
  }

  /** Whole zip files, whose directories and broken XML the mutations reach. */
  static Stream<byte[]> archives() throws IOException {
    return Stream.concat(Seeds.in("xlsx").skip(1).limit(1), Seeds.in("ods").skip(1).limit(1))
        .map(seed -> withoutSettings(Parts.zipped(seed)));
  }

  static boolean cells(byte[] input) throws IOException {
    Product.Headed headed = Product.Headed.of(input, bytes -> bytes);
    return Product.answers(
        () -> {
          InputFile file = headed.file().inEncoding(headed.setting(0));
          try (Table table = Table.open(Books.open(file), headed.setting(1), Row::filledWidth)) {
            for (Row row = table.next();
                row != null && row.number() < MOST_ROWS;
                row = table.next()) {
              Optional.ofNullable(row.fault()).ifPresent(Product::hasWords);
            }
          }
        });
  }

  static boolean axes(byte[] input) throws IOException {
    return list(Product.Headed.of(input, bytes -> bytes), input.length, Product.isOneIn(10, input));
  }

  /** The rows of an axis's cases are only put together when the list is selected for. */
  static boolean axesInFull(byte[] input) throws IOException {
    return list(Product.Headed.of(input, bytes -> bytes), input.length, true);
  }

  static boolean workbook(byte[] input) throws IOException {
    return list(Product.Headed.of(input, Parts::zipped), input.length, Product.isOneIn(10, input));
  }

  static boolean motors(byte[] input) throws IOException {
    return Product.answers(
        () -> {
          List<Finding> warnings = new ArrayList<>();
          List<Motor> own =
              MOTOR_LISTS.read(InputFile.of("motors", input), TableSettings.NONE, warnings);
          Product.haveWords(warnings);
          if (!own.isEmpty() && Product.isOneIn(5, input)) {
            Product.write(MotorView.of(BUNDLED.with(own).read(own.get(0).type()), Product.TEXTS));
          }
        });
  }

  /** Selecting and writing take far longer than reading, so only some lists go the whole way. */
  private static boolean list(Product.Headed headed, int length, boolean inFull)
      throws IOException {
    List<String> map = Stream.ofNullable(headed.setting(2)).toList();
    InputFields fields = Product.TORSIO.fields();
    return Product.answers(
        () -> {
          InputFile file = headed.file().inEncoding(headed.setting(0));
          int rows = 0;
          try (AxisList list =
              AxisList.open(
                  file,
                  headed.setting(1),
                  map,
                  Headings.of(fields),
                  fields,
                  fields.draft(Language.ENGLISH))) {
            Product.haveWords(list.warnings());
            list.understanding().forEach(Product::hasWords);
            for (Row row = list.next(); row != null && ++rows < MOST_ROWS; row = list.next()) {
              check(list.read(row, true));
            }
          }
          if (rows < MOST_ROWS && inFull) {
            TableOutput nowhere =
                TableOutput.plain(
                    OutputStream.nullOutputStream(), Ids.of(TableFormat.values()[length % 3]));
            BATCHES.run(
                new BatchRequest(
                    file,
                    headed.setting(1),
                    map,
                    Product.NO_AXIS,
                    Shortlist.ALL,
                    Product.TEXTS,
                    nowhere,
                    nowhere),
                BatchListener.NONE);
          }
        });
  }

  private static void check(AxisRow row) throws IOException {
    row.notes().forEach(Product::hasWords);
    Optional.ofNullable(row.fault()).ifPresent(Product::hasWords);
    Draft draft = row.draft();
    if (draft != null) {
      Product.answers(draft::application);
    }
  }

  private static byte[] withoutSettings(byte[] file) {
    return ("\n" + new String(file, ISO_8859_1)).getBytes(ISO_8859_1);
  }
}
