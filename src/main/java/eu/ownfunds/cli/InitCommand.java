package eu.ownfunds.cli;

import eu.ownfunds.OwnFunds;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ownfunds init}. */
@Command(name = "init", description = "Write the shipped rules and cases into a folder, to edit them there.")
final class InitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder;

    @Override
    public Integer call() {
        OwnFunds.init(folder);
        PrintWriter out = command.commandLine().getOut();
        String ownfunds = program();
        out.println("The rules are in "
                + Terminal.safe(folder.resolve(Defaults.RULES).toString()) + ", and the cases in "
                + Terminal.safe(folder.resolve(Defaults.CASES).toString()) + ".");
        out.println("Inside that folder, every command uses them instead of the shipped ones. Next:");
        out.println();
        out.println("  cd " + typed(folder.toString()));
        out.println("  " + ownfunds + " serve testdata/example-bank");
        out.println("  " + ownfunds + " check");
        out.println("  " + ownfunds + " test");
        out.println("  " + ownfunds + " run testdata/example-bank --out out");
        return Main.DONE;
    }

    /** What starts this program from another folder: the launcher, which gives its name, or else the jar. */
    private static String program() {
        String launcher = System.getProperty("ownfunds.launcher");
        if (launcher != null) {
            return typed(launcher);
        }
        String classPath = System.getProperty("java.class.path");
        return new File(classPath).isFile()
                ? "java -jar "
                        + typed(Path.of(classPath).toAbsolutePath().normalize().toString())
                : "ownfunds";
    }

    /** A path as one word of the user's shell. */
    private static String typed(String path) {
        String text = Terminal.safe(path.startsWith("-") ? "./" + path : path);
        if (File.separatorChar == '\\') {
            return text.matches("[\\w.:/\\\\-]+") ? text : '"' + text + '"';
        }
        return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
