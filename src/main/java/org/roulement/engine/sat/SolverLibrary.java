package org.roulement.engine.sat;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Loads OR-Tools' native code, from the folder where the launcher and the packages keep it unpacked. */
final class SolverLibrary {
    private static final String ENTRY = "jniortools";

    /** Each needs only those before it. Windows does not look beside a DLL for the ones that it needs. */
    private static final List<String> WINDOWS_ORDER = List.of(
            "zlib1",
            "bz2",
            "abseil_dll",
            "re2",
            "libutf8_validity",
            "libprotobuf",
            "highs",
            "libscip",
            "ortools",
            ENTRY);

    private static boolean loaded;

    private SolverLibrary() {}

    /** Throws a {@link LinkageError} at each call until it succeeds. */
    static synchronized void load() {
        if (loaded) {
            return;
        }
        boolean windows = System.getProperty("os.name").startsWith("Windows");
        if (windows) {
            CppRuntime.requireRecent(new File(System.getProperty("java.home"), "bin").toPath());
        }
        folderAmong(System.getProperty("java.library.path", ""))
                .ifPresentOrElse(folder -> loadFrom(folder, windows), SolverLibrary::unpackAndLoad);
        loaded = true;
    }

    static Optional<File> folderAmong(String searchPath) {
        return Arrays.stream(searchPath.split(File.pathSeparator))
                .filter(name -> !name.isEmpty())
                .map(File::new)
                .filter(folder -> file(folder, ENTRY).exists())
                .findFirst();
    }

    static void loadFrom(File folder, boolean windows) {
        for (String name : windows ? WINDOWS_ORDER : List.of(ENTRY)) {
            System.load(file(folder, name).getAbsolutePath());
        }
    }

    /** For a run from Maven or an IDE, where the libraries are still in their jar. */
    private static void unpackAndLoad() {
        try {
            Loader.loadNativeLibraries();
        } catch (RuntimeException cause) {
            throw new LinkageError(
                    System.mapLibraryName(ENTRY) + " is not in java.library.path, and could not be unpacked", cause);
        }
        // That loader can fail in silence, which a native call shows.
        OrToolsVersion.getMajorNumber();
    }

    private static File file(File folder, String library) {
        return new File(folder, System.mapLibraryName(library));
    }
}
