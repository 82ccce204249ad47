package org.tiepoint.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.core.DropinFolders;
import org.tiepoint.core.Extensions;
import org.tiepoint.core.Tiepoint;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/**
 * The command {@code tiepoint}. Each subcommand is a {@link Runnable} that takes what it needs from
 * here; this class prints the messages and turns a failure into an exit status.
 */
@Command(
    name = "tiepoint",
    description = "Adjusts and combines geodetic networks by least squares.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      AdjustCommand.class,
      CombineCommand.class,
      CheckCommand.class,
      CompareCommand.class,
      ConvertCommand.class,
      SimulateCommand.class,
      ReduceCommand.class,
      PluginsCommand.class,
      WorkbenchCommand.class,
      LspCommand.class,
      InstallCommand.class,
      NewPluginCommand.class,
      SdkCommand.class,
      CompletionCommand.class,
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:solved, even where a statistical test fails",
      "1:the input is wrong or cannot be solved",
      "2:wrong usage",
      "70:a defect in the program"
    },
    footer = "%nFor the options of a command, run: ${COMMAND-NAME} COMMAND --help")
final class Program {
  /** A distribution may give the command its own name. */
  static final String NAME = System.getProperty("tiepoint.name", "tiepoint");

  private static final String VERSION = "tiepoint 0.1.0";

  private final BiFunction<List<Path>, Diagnostics, Extensions> loader;
  private final PrintWriter output;
  private final PrintWriter errors;
  private final Diagnostics found = new Diagnostics();
  private final Messages messages;
  private final ConsoleProgress steps;
  private final CommandLine parser;
  private Tiepoint service;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", description = "Show the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of a failure.")
  boolean debug;

  @Option(
      names = "--all-messages",
      scope = ScopeType.INHERIT,
      description = "Show every error and warning, however many there are.")
  boolean allMessages;

  @Option(
      names = "--dropins",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "Load the plug-in jars in this folder too. Repeatable.")
  List<Path> dropins = new ArrayList<>();

  /** The loader gives the installed extensions, with those of some further jars. */
  Program(BiFunction<List<Path>, Diagnostics, Extensions> loader, Writer out, Writer err) {
    this.loader = loader;
    output = new PrintWriter(out);
    errors = new PrintWriter(err, true);
    messages = new Messages(found, errors);
    steps = new ConsoleProgress(errors);
    parser =
        new CommandLine(this)
            .setCommandName(NAME)
            .setExpandAtFiles(false)
            .setUsageHelpWidth(100)
            .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
            .setOut(output);
  }

  /** Runs on the standard streams, in UTF-8 whatever the locale, and answers Ctrl-C. */
  static int runAsProcess(BiFunction<List<Path>, Diagnostics, Extensions> loader, String... args) {
    Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
    Program program = new Program(loader, utf8(FileDescriptor.out), utf8(FileDescriptor.err));
    Runtime.getRuntime().addShutdownHook(new Thread(program.steps::cancel));
    return program.execute(args);
  }

  private static Writer utf8(FileDescriptor stream) {
    return new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8);
  }

  int execute(String... args) {
    try {
      dispatch(parser.parseArgs(args));
      showMessages();
      return found.hasErrors() ? Failures.INPUT : 0;
    } catch (RuntimeException | Error e) {
      if (steps.cancelled()) {
        return Failures.INTERRUPTED;
      }
      int status = Failures.report(e, found);
      showMessages();
      if (debug) {
        e.printStackTrace(errors);
      }
      return status;
    } finally {
      steps.finish();
      output.flush();
      errors.flush();
    }
  }

  private void dispatch(ParseResult parsed) {
    if (CommandLine.executeHelpRequest(parsed) != null) {
      return;
    }
    if (version) {
      output.println(VERSION.startsWith(NAME + " ") ? VERSION : NAME + ", built on " + VERSION);
    } else if (parsed.hasSubcommand()) {
      ((Runnable) parsed.subcommand().commandSpec().userObject()).run();
    } else {
      parser.usage(errors, parser.getColorScheme());
      throw wrongUsage("name a command");
    }
  }

  /** The service, with the drop-ins loaded. */
  Tiepoint tiepoint() {
    if (service == null) {
      for (Path folder : dropins) {
        if (!Files.isDirectory(folder)) {
          throw wrongUsage("--dropins " + folder + ": there is no such folder");
        }
      }
      service = load(DropinFolders.jars(dropins, found), found);
      showMessages();
    }
    return service;
  }

  /** The service with these jars as its drop-ins. */
  Tiepoint load(List<Path> jars, Diagnostics diagnostics) {
    return new Tiepoint(loader.apply(jars, diagnostics));
  }

  /** Standard output. */
  PrintWriter out() {
    return output;
  }

  Diagnostics diagnostics() {
    return found;
  }

  Progress progress() {
    return steps;
  }

  /** Prints the messages that have not been printed yet. */
  void showMessages() {
    messages.show(allMessages);
  }

  /** The id of the extension that an argument names. An unknown one is wrong usage. */
  String extensionId(ExtensionPoint point, String name) {
    Catalog catalog = tiepoint().extensions();
    List<String> known = catalog.all(point).stream().map(Declaration::id).toList();
    return catalog
        .find(point, name)
        .orElseThrow(() -> wrongUsage(Words.unknown(point.noun(), name, known)))
        .id();
  }

  /** To be thrown for exit status 2. */
  ParameterException wrongUsage(String message) {
    List<CommandLine> commands = parser.getParseResult().asCommandLineList();
    return new ParameterException(commands.get(commands.size() - 1), message);
  }
}
