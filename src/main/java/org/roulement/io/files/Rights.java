package org.roulement.io.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;

/** Who may use a file. A file that replaces or copies another must be open to the same people, and to no others. */
final class Rights {
    private Rights() {}

    /** Gives a file the mode, group, owner and access list of another, as far as this user and this drive allow. */
    static void copy(Path from, Path to) {
        PosixFileAttributeView posix =
                Files.getFileAttributeView(to, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
        AclFileAttributeView list = Files.getFileAttributeView(to, AclFileAttributeView.class);
        if (posix != null) {
            attempt(() -> posix.setGroup(attributes(from).group()));
            // As a number, which also carries a folder's sticky and set-group bits.
            attempt(() -> Files.setAttribute(
                    to,
                    "unix:mode",
                    (int) Files.getAttribute(from, "unix:mode") & (Files.isDirectory(to) ? 03777 : 0777)));
            attempt(() -> posix.setOwner(attributes(from).owner()));
        } else if (list != null) {
            attempt(() -> {
                List<AclEntry> wanted = Files.getFileAttributeView(from, AclFileAttributeView.class)
                        .getAcl();
                // A list that is set no longer follows its folder's, so one that is already right is left.
                if (!wanted.equals(list.getAcl())) {
                    list.setAcl(wanted);
                }
            });
        }
    }

    private static PosixFileAttributes attributes(Path file) throws IOException {
        return Files.readAttributes(file, PosixFileAttributes.class);
    }

    private static void attempt(Disk.Task task) {
        Disk.ifPossible("rights not copied", task);
    }
}
