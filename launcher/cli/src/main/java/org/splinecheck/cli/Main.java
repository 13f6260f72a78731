package org.splinecheck.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.console.ExitStatus;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point: it picks the command, and turns every failure into a message and a status. */
public final class Main {
  private Main() {}

  /** Runs a command and exits. */
  public static void main(String[] args) {
    StartScript script = new StartScript(System.getProperties());
    script.tie();
    // Unlike System.out, the bare stream reports a full disk.
    Session session = new Session(System.in, new FileOutputStream(FileDescriptor.out), System.err);
    System.exit(script.status(run(session, script.arguments(args))));
  }

  /** Runs a command, and returns its exit status. */
  public static int run(Session session, String... args) {
    try {
      session.begin(List.of(args));
      String[] words = helpAsOption(args);
      return execute(session, parser(session, words).parseArgs(words));
    } catch (ParameterException e) {
      session.streams().error(Usage.advice(e));
      return ExitStatus.BAD_INPUT.code();
    } catch (Exception | Error e) {
      return session.streams().fail(e, Main::unforeseen).code();
    }
  }

  static String unforeseen(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory at "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB. Give it more, as in JAVA_OPTS=-Xmx8g.";
    }
    return "An unexpected failure, which is a bug in splinecheck or a plugin: "
        + failure.toString().replace('\n', ' ');
  }

  /** Reads {@code help test}, which other tools have taught people, as {@code test --help}. */
  private static String[] helpAsOption(String[] args) {
    if (args.length == 0 || !args[0].equals("help")) {
      return args;
    }
    return args.length == 1 ? new String[] {"--help"} : new String[] {args[1], "--help"};
  }

  private static Map<String, Supplier<Object>> commands(Session session) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("test", () -> new TestCommand(session).spec());
    commands.put("null", () -> new NullCommand(session));
    commands.put("run", () -> new RunCommand(session));
    commands.put("plugins", () -> new PluginsCommand(session));
    commands.put("power", () -> new PowerCommand(session));
    return commands;
  }

  /** Returns the parser. Reading a command's annotations is slow, so only the one named is read. */
  static CommandLine parser(Session session, String... args) {
    Map<String, Supplier<Object>> commands = commands(session);
    if (args.length > 0 && args[0].equals("worker")) {
      // It is for the R and Python packages, so no list of commands shows it.
      commands.put("worker", () -> new WorkerCommand(session));
    }
    boolean named = args.length > 0 && commands.containsKey(args[0]);
    CommandLine parser = new CommandLine(Usage.spec());
    commands.forEach(
        (name, command) -> {
          if (!named || name.equals(args[0])) {
            parser.addSubcommand(name, command.get());
          }
        });
    return parser.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static int execute(Session session, ParseResult parsed) throws Exception {
    CommandLine last = parsed.commandSpec().commandLine();
    for (CommandLine command : parsed.asCommandLineList()) {
      last = command;
      if (command.isUsageHelpRequested()) {
        session
            .streams()
            .print(out -> out.write(command.getUsageMessage(CommandLine.Help.Ansi.OFF)));
        return 0;
      }
      if (command.isVersionHelpRequested()) {
        session.streams().print(out -> out.write("splinecheck " + SplineCheck.version() + "\n"));
        return 0;
      }
    }
    if (last.getCommand() instanceof Callable<?> command) {
      return command.call() instanceof Integer status ? status : 0;
    }
    throw new InputException(
        "Name a command: "
            + String.join(", ", last.getSubcommands().keySet())
            + ". Try 'splinecheck test FILE', or 'splinecheck --help'.");
  }
}
