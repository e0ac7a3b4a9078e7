package io.torsio.cli;

import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Arguments;
import io.torsio.cli.parse.Commands;
import io.torsio.cli.parse.FieldFlags;
import io.torsio.cli.parse.Help;
import io.torsio.cli.parse.Intent;
import io.torsio.cli.parse.Invocation;
import io.torsio.cli.terminal.Console;
import io.torsio.cli.terminal.Messages;
import io.torsio.files.ScratchFile;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Spelling;
import io.torsio.selection.MethodFailedException;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Ids;
import io.torsio.services.usecase.Vocabulary;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Finds the command, runs it, and turns whatever goes wrong into a message and an exit status. */
public final class Program {
  private final Console console;
  private final Messages messages;
  private final Commands commands;
  private final NamedFamilies families;
  private final Provider<Vocabulary> vocabulary;

  private enum Format {
    TEXT,
    JSON
  }

  /** Asking for the vocabulary loads the plug-ins. */
  @Inject
  Program(
      Console console,
      Messages messages,
      Commands commands,
      NamedFamilies families,
      Provider<Vocabulary> vocabulary) {
    this.console = console;
    this.messages = messages;
    this.commands = commands;
    this.families = families;
    this.vocabulary = vocabulary;
  }

  /** Returns the exit status. */
  public int run(List<String> arguments) {
    try {
      return dispatch(Intent.of(commands, arguments), arguments);
    } catch (ProvisionException e) {
      return failed(
          e.getErrorMessages().stream()
              .map(each -> each.getCause())
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(e));
    } catch (IOException
        | RuntimeException
        | OutOfMemoryError
        | LinkageError
        | StackOverflowError e) {
      return failed(e);
    }
  }

  private int dispatch(Intent intent, List<String> arguments) throws IOException {
    List<Finding> faults = new ArrayList<>();
    Optional<Language> stated = Ids.language(intent.language(), faults);
    Texts plain = Texts.of(stated.orElse(console.environment().language()));
    messages.use(plain, Map.of());
    if (intent.version() || !commands.names().contains(intent.command())) {
      return withoutCommand(intent, plain);
    }

    Vocabulary words = vocabulary.get();
    CommandSpec command =
        Commands.find(commands.inFull(List.of(intent.command())), intent.command());
    Texts texts = words.texts(plain.language(), UnitSystem.METRIC);
    FieldFlags fields = FieldFlags.of(command, words, texts);
    if (intent.help()) {
      console.out().write(new Help(console, texts).of(intent.command(), fields));
      return Action.DONE;
    }
    Arguments given = Arguments.parse(fields, arguments);
    ParseResult parsed = given.parsed();
    faults.addAll(0, given.faults());
    UnitSystem units =
        Ids.choose(
            "units", parsed.<String>matchedOptionValue("--units", null), UnitSystem.METRIC, faults);
    OptionSpec format = parsed.matchedOption("--format");
    boolean json =
        format != null
            && format.descriptionKey().isEmpty()
            && Ids.choose("format", format.<String>getValue(), Format.TEXT, faults) == Format.JSON;
    Language numbers = stated.orElse(Language.ENGLISH);
    texts = words.texts(plain.language(), units).naming(Messages::asFlag);
    messages.use(texts, given.flags());
    families.use(parsed);
    AxisRequest axis = AxisRequest.of(numbers, given.fields(), faults);
    return ((Action) command.userObject())
        .run(
            new Invocation(
                console,
                messages,
                texts,
                words.texts(numbers, units),
                json,
                axis,
                given.files(console.environment())));
  }

  private int withoutCommand(Intent intent, Texts texts) throws IOException {
    if (intent.version()) {
      console.out().write(("Torsio " + Vocabulary.version() + "\n").getBytes(console.charset()));
      return Action.DONE;
    }
    if (intent.help() || intent.command().isEmpty()) {
      (intent.help() ? console.out() : console.err())
          .write(new Help(console, texts).overview(commands, intent.help() && console.colours()));
      return intent.help() ? Action.DONE : Action.BAD_INPUT;
    }
    throw Spelling.nearest(intent.command(), commands.names())
        .map(meant -> InvalidInputException.of(intent.command(), "cli.unknown-command-near", meant))
        .orElseGet(
            () ->
                InvalidInputException.of(
                    intent.command(), "cli.unknown-command", commands.names()));
  }

  private int failed(Throwable failure) {
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    if (cause instanceof InvalidInputException invalid) {
      messages.errors(invalid.faults());
      return Action.BAD_INPUT;
    }
    if (cause instanceof IOException io && Console.isClosedPipe(io)) {
      return Action.DONE;
    }
    if (cause instanceof ScratchFile.TemporaryFolderException folder) {
      messages.failure("file.temporary-folder", String.valueOf(folder.getMessage()));
    } else if (cause instanceof IOException io) {
      messages.failure(
          io instanceof AccessDeniedException ? "cli.no-permission" : "cli.io-failed",
          String.valueOf(io.getMessage()));
    } else if (cause instanceof MethodFailedException method) {
      messages.failure(
          method.isRule() ? "profile.rule-failed" : "file.method-failed",
          method.method(),
          String.valueOf(method.getCause()));
    } else if (cause instanceof OutOfMemoryError) {
      messages.failure("cli.out-of-memory");
    } else {
      messages.failure("cli.bug");
      LoggerFactory.getLogger(Program.class).error("Unexpected failure", failure);
    }
    return Action.ENVIRONMENT_FAILED;
  }
}
