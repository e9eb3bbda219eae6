package eu.ownfunds.template;

import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;

/** Puts the template on disk, whole or not at all, and never over anything of the user's. */
public final class TemplateFile {
    private TemplateFile() {}

    /**
     * Writes the template. A file that is there already must be empty, or this very template.
     *
     * @throws InputException where it is not written
     */
    public static void write(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST,
                    file.toString(),
                    "the template is a workbook, so its name must end in .xlsx");
        }
        byte[] template = Template.workbook();
        try {
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) || holds(file, new byte[0])) {
                create(file, template);
            } else if (!holds(file, template)) {
                throw new FileAlreadyExistsException(file.toString());
            }
        } catch (FileAlreadyExistsException e) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST,
                    String.valueOf(e.getFile()),
                    "this exists already, and stays as it is; choose another name");
        } catch (IOException e) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST,
                    file.toString(),
                    "cannot be written: "
                            + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
        }
    }

    private static boolean holds(Path file, byte[] bytes) throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && Files.size(file) == bytes.length
                && Arrays.equals(Files.readAllBytes(file), bytes);
    }

    private static void create(Path file, byte[] bytes) throws IOException {
        Path folder = file.resolveSibling("").toAbsolutePath();
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path aside =
                folder.resolve(".ownfunds-template-" + ProcessHandle.current().pid());
        try {
            Files.write(aside, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            if (holds(file, new byte[0])) {
                Files.delete(file);
            }
            Files.move(aside, file);
        } finally {
            Files.deleteIfExists(aside);
        }
    }
}
