package org.roulement.engine.sat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Refuses a JDK for Windows whose C++ runtime is too old. Java has loaded it before Roulement starts, and OR-Tools
 * would bring the whole program down on it.
 */
final class CppRuntime {
    private static final int OLDEST = 14 << 16 | 40;

    /** Opens a DLL's VS_FIXEDFILEINFO, whose third number holds the major and the minor version. */
    private static final String SIGNATURE = "\u00bd\u0004\u00ef\u00fe";

    private static final int VERSION_OFFSET = 8;

    private CppRuntime() {}

    /** A folder with no runtime passes, since Windows then lends its own. */
    static void requireRecent(Path folder) {
        Path library = folder.resolve("msvcp140.dll");
        if (!Files.exists(library)) {
            return;
        }
        int version = version(library);
        if (version < OLDEST) {
            throw new UnsatisfiedLinkError("%s is version %s, and the solver needs %s or later: use a newer JDK"
                    .formatted(library, name(version), name(OLDEST)));
        }
    }

    private static int version(Path library) {
        try {
            byte[] bytes = Files.readAllBytes(library);
            int at = new String(bytes, ISO_8859_1).lastIndexOf(SIGNATURE);
            return at < 0 || at + VERSION_OFFSET + Integer.BYTES > bytes.length
                    ? 0
                    : ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(at + VERSION_OFFSET);
        } catch (IOException cause) {
            throw new LinkageError(library + " cannot be read", cause);
        }
    }

    private static String name(int version) {
        return (version >>> 16) + "." + (version & 0xffff);
    }
}
