package org.roulement.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.io.files.Disk;
import org.roulement.io.files.UnitFiles;
import org.roulement.io.json.Codec;
import org.roulement.io.json.JsonText;
import org.roulement.io.json.Node;
import org.roulement.io.json.UnitJson;

/**
 * A copy, on this computer, of edits that the unit's drive has not taken yet. It outlasts the window, and goes once
 * they are stored.
 */
final class Rescue {
    private static final Codec<List<String>> STAMPS = Codec.TEXT.list();

    private final Path file;
    private final UnitJson json;

    /**
     * The unit with those edits.
     *
     * @param over the stamps that the unit's file may bear if nobody else has written to it
     */
    record Kept(List<String> over, Unit unit) {}

    Rescue(Settings settings, Path unit, UnitJson json) {
        file = settings.folder().resolve("unsaved").resolve(UnitFiles.ownName(unit) + UnitFiles.JSON);
        this.json = json;
    }

    /** With null it keeps nothing. Returns whether it could. */
    boolean keep(@Nullable Kept kept) {
        try {
            if (kept == null) {
                Disk.at(file, () -> Files.deleteIfExists(file));
            } else {
                ObjectNode tree = JsonNodeFactory.instance.objectNode();
                tree.set("over", STAMPS.write(kept.over()));
                tree.set("unit", json.tree(kept.unit()));
                Disk.createFolder(requireNonNull(file.getParent()));
                Disk.write(file, JsonText.compact(tree).getBytes(UTF_8));
            }
            return true;
        } catch (BadInput noRoomHereEither) {
            return false;
        }
    }

    /** Throws {@link BadInput} if there is a copy that cannot be read: going on would write over it. */
    Optional<Kept> read() {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        return Disk.about(file, () -> {
            Node tree = new Node(JsonText.parse(Files.readAllBytes(file)), "");
            if (!(tree.get("unit").json() instanceof ObjectNode unit)) {
                throw new BadInput(Message.of("input.damaged"));
            }
            return Optional.of(new Kept(STAMPS.read(tree.get("over")), UnitValidator.validated(json.unit(unit))));
        });
    }
}
