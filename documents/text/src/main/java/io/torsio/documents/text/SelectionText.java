package io.torsio.documents.text;

import com.google.common.base.Ascii;
import io.torsio.documents.text.Screen.Cell;
import io.torsio.documents.text.Screen.Style;
import io.torsio.i18n.Texts;
import io.torsio.services.view.FindingView;
import io.torsio.services.view.catalog.PartView;
import io.torsio.services.view.check.CandidateView;
import io.torsio.services.view.check.CandidateWords;
import io.torsio.services.view.check.CaseTable;
import io.torsio.services.view.check.CheckView;
import io.torsio.services.view.check.CheckWords;
import io.torsio.services.view.selection.AskView;
import io.torsio.services.view.selection.AssumptionsView;
import io.torsio.services.view.selection.CaseView;
import io.torsio.services.view.selection.FittedView;
import io.torsio.services.view.selection.ReliefView;
import io.torsio.services.view.selection.SelectionView;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A selection on one screen: the answer, its checks, the other couplings, and what was left open.
 */
public record SelectionText(Screen screen, Texts texts) {
  private static final int BAR = 10;
  private static final int CASES_A_TABLE = 4;
  private static final int LONGEST_CASE = 14;

  public void write(SelectionView selection, boolean checked) {
    CandidateView best = selection.subject();
    AssumptionsView assumed = selection.words().assumptions();
    if (selection.previous() != null) {
      screen
          .line(
              selection.previous().message(),
              selection.previous().lost() ? Style.BAD : Style.DOUBTFUL)
          .blank();
    }
    answer(selection, checked || selection.fitted() != null);
    screen.labelled("  ", best.words().governingCase());
    String whoseMethod = best.words().whoseMethod();
    screen.labelled("  ", whoseMethod);
    if (selection.drive() != null) {
      screen.paragraph("  ", selection.drive().chain());
    }
    if (selection.elsewhere() != null) {
      screen
          .blank()
          .line(selection.elsewhere().message(), Style.GOOD)
          .blank()
          .heading(texts.get("result.checks") + ": " + best.coupling());
    } else {
      screen.blank();
    }
    checks(best);
    if (!selection.others().isEmpty()) {
      screen
          .blank()
          .heading(texts.get("result.others"))
          .list(selection.others().stream().map(SelectionText::other).toList())
          .labelled(
              "  ", selection.folded() == 0 ? "" : texts.get("cli.folded", selection.folded()));
      selection.others().stream()
          .map(other -> other.words().whoseMethod())
          .distinct()
          .filter(sentence -> !sentence.equals(whoseMethod))
          .forEach(sentence -> screen.labelled("  ", sentence));
    }
    screen
        .blank()
        .labelled(
            texts.get("field.motor") + ": ",
            selection.drive() == null ? "" : selection.drive().supplied())
        .labelled(texts.get("result.derived") + ": ", selection.input().derivedInShort());
    for (CaseView each : selection.allCases()) {
      String derived = each.input().derivedInShort();
      screen.labelled(
          "  ", derived.isEmpty() ? "" : texts.get("case.in", each.name(), "") + derived);
    }
    screen
        .labelled(texts.get("result.decisive") + ": ", sentences(assumed.decisive()))
        .labelled(texts.get("result.assumed") + ": ", sentences(assumed.others()))
        .labelled(texts.get("result.not-checked") + ": ", best.words().notChecked());
  }

  static String sentences(List<FindingView> findings) {
    return findings.stream().map(FindingView::message).collect(Collectors.joining(" "));
  }

  /** Of a verdict or a check's status. */
  static Style style(String id) {
    return switch (id) {
      case "suitable", "pass" -> Style.GOOD;
      case "conditional", "unconfirmed" -> Style.DOUBTFUL;
      case "unsuitable", "fail" -> Style.BAD;
      default -> Style.PLAIN;
    };
  }

  static Stream<List<String>> parts(List<PartView> parts) {
    return parts.stream()
        .map(part -> List.of(part.quantity() + " × " + part.code(), part.description()));
  }

  private void answer(SelectionView selection, boolean checked) {
    FittedView fitted = selection.fitted();
    String axis =
        (selection.id() == null ? "" : Texts.printable(selection.id()) + ": ")
            + (fitted == null ? "" : texts.get("field.fitted") + ": ");
    CandidateView best = selection.subject();
    CandidateWords words = best.words();
    String title = " (" + words.family().title() + ")";
    if (best.suitable()) {
      screen
          .line(
              axis
                  + (checked
                      ? best.code() + title + ": " + words.verdict()
                      : texts.get("result.recommended") + ": " + best.code() + title),
              Style.GOOD)
          .columns(parts(best.parts()))
          .labelled("  ", words.toConfirm())
          .labelled("  ", words.lacksShafts() ? texts.get("result.no-code") : "")
          .labelled(
              "  " + texts.get("catalog.tighteningTorque") + ": ",
              String.join("; ", words.screws()))
          .labelled("  ", words.driveLimit());
      return;
    }
    AskView ask = selection.ask();
    boolean leads = ask != null && ask.leads() && !checked;
    if (ask != null && leads) {
      ask(axis, ask);
    }
    String lead =
        checked ? "" : texts.get("result.none") + ". " + texts.get("result.nearest") + ": ";
    screen.line(
        (leads ? "" : axis)
            + lead
            + (fitted == null ? best.coupling() : best.code())
            + title
            + (checked ? ": " : ", ")
            + words.verdict(),
        style(best.verdict()));
    screen.labelled("  ", fitted == null ? "" : fitted.remedy());
    ReliefView otherwise = selection.otherwise();
    screen.labelled("  ", otherwise != null && otherwise.leads() ? otherwise.message() : "");
    words.objections().forEach(objection -> screen.paragraph("  ", objection));
    screen
        .labelled("  " + texts.get("result.would-need") + ": ", selection.words().changes())
        .labelled("  ", selection.words().staysOpen())
        .labelled("  ", otherwise != null && !otherwise.leads() ? otherwise.message() : "");
    if (ask != null && !leads) {
      ask("", ask);
    }
  }

  private void ask(String axis, AskView ask) {
    screen.line(axis + ask.headline(), Style.DOUBTFUL);
    ask.questions().forEach(question -> screen.paragraph("  ", question.message()));
    screen.labelled("  ", ask.reply());
  }

  private void checks(CandidateView best) {
    List<CaseTable> tables = best.words().checksByCase().split(CASES_A_TABLE);
    for (CaseTable table : tables) {
      screen.table(rows(table));
      if (tables.size() > 1) {
        screen.blank();
      }
    }
    List<String> notes =
        new ArrayList<>(
            List.of(tables.get(0).cases().size() < 2 ? "" : texts.get("case.table-note")));
    for (CheckView check : best.checksMade()) {
      if (!check.objects() && !check.words().note().isEmpty()) {
        notes.add(check.words().label() + ": " + check.words().note());
      }
    }
    notes.add(
        best.checksMade().stream()
            .filter(check -> !check.byMaker())
            .map(check -> mark(check).strip() + " " + check.whoseRule())
            .distinct()
            .collect(Collectors.joining("; ")));
    notes.add(
        best.words().mainFigures().stream()
            .map(figure -> figure.label() + " " + figure.shown())
            .collect(Collectors.joining("; ")));
    notes.add(best.words().softerSpring());
    notes.forEach(note -> screen.labelled("  ", note));
  }

  /** The cases stand in the place of the bar. */
  private List<List<Cell>> rows(CaseTable table) {
    List<Cell> header =
        new ArrayList<>(
            List.of(
                Cell.of(texts.get("result.check")),
                Cell.number(texts.get("result.demand")),
                Cell.number(texts.get("result.limit"))));
    table.cases().forEach(name -> header.add(Cell.number(Ascii.truncate(name, LONGEST_CASE, "…"))));
    if (table.cases().isEmpty()) {
      header.add(Cell.of(texts.get("result.utilisation")));
    }
    header.add(Cell.of(""));
    List<List<Cell>> rows =
        new ArrayList<>(List.of(header.stream().map(cell -> cell.in(Style.BOLD)).toList()));
    for (CaseTable.Line line : table.lines()) {
      CheckView check = line.check();
      CheckWords words = check.words();
      List<Cell> row =
          new ArrayList<>(
              List.of(
                  Cell.of(words.label()),
                  Cell.number(words.demand()),
                  Cell.number(words.allowed())));
      for (CaseTable.Outcome each : line.outcomes()) {
        row.add(
            Cell.number(each.shown())
                .in(
                    each.status().equals("pass")
                        ? each.governs() ? Style.BOLD : Style.PLAIN
                        : style(each.status())));
      }
      if (table.cases().isEmpty()) {
        row.add(Cell.of(bar(check)));
      }
      row.add(Cell.of(words.status() + mark(check)).in(style(check.status())));
      rows.add(row);
    }
    return rows;
  }

  private static String bar(CheckView check) {
    Double share = check.share();
    if (share == null) {
      return "";
    }
    int filled = (int) Math.max(0, Math.min(BAR, Math.rint(share * BAR)));
    String percent = check.words().utilisation();
    return "█".repeat(filled)
        + "░".repeat(BAR - filled)
        + " ".repeat(Math.max(1, 6 - percent.length()))
        + percent;
  }

  private static List<Cell> other(CandidateView other) {
    long more = other.checks().stream().filter(CheckView::objects).count() - 1;
    String reason =
        other.suitable()
            ? other.words().headroom()
            : other.governing().message() + (more > 0 ? " (+" + more + ")" : "");
    return List.of(
        Cell.of(other.coupling()),
        Cell.of(other.words().verdict()).in(style(other.verdict())),
        Cell.of(reason));
  }

  /** Refers to the note on whose rule a check is. */
  private static String mark(CheckView check) {
    return check.byMaker() ? "" : check.byCompany() ? " **" : " *";
  }
}
