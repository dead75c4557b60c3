package org.roulement.engine.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolverLibraryTest {
    @TempDir
    private Path folder;

    @Test
    void theUnpackedFolderIsFoundAmongOthers() throws IOException {
        String searchPath = String.join(File.pathSeparator, "elsewhere", "", folder.toString());
        assertThat(SolverLibrary.folderAmong(searchPath)).isEmpty();
        Files.createFile(folder.resolve(System.mapLibraryName("jniortools")));
        assertThat(SolverLibrary.folderAmong(searchPath)).contains(folder.toFile());
    }

    @Test
    void aLibraryThatIsMissingIsNamed() {
        assertThatThrownBy(() -> SolverLibrary.loadFrom(folder.toFile(), true))
                .isInstanceOf(UnsatisfiedLinkError.class)
                .hasMessageContaining("zlib1");
    }

    @Test
    void anOldCppRuntimeIsRefusedBeforeItCanCrash() throws IOException {
        assertThatCode(() -> CppRuntime.requireRecent(folder)).doesNotThrowAnyException();
        writeRuntime(40);
        assertThatCode(() -> CppRuntime.requireRecent(folder)).doesNotThrowAnyException();
        writeRuntime(36);
        assertThatThrownBy(() -> CppRuntime.requireRecent(folder))
                .isInstanceOf(UnsatisfiedLinkError.class)
                .hasMessageContainingAll("msvcp140.dll", "14.36", "14.40");
    }

    private void writeRuntime(int minor) throws IOException {
        ByteBuffer library =
                ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN).position(100);
        library.putInt(0xFEEF04BD).putInt(0x10000).putShort((short) minor).putShort((short) 14);
        Files.write(folder.resolve("msvcp140.dll"), library.array());
    }
}
