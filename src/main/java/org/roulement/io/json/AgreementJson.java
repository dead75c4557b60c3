package org.roulement.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.edit.SettingEdits;
import org.roulement.core.unit.Agreement;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;

/** A local agreement as a file. Its keys are those of a unit. */
public final class AgreementJson {
    private static final Codec<Agreement> CODEC = Shape.of(Agreement.class)
            .key("agreement", "name", Codec.TEXT)
            .key("law", Codec.TEXT)
            .key("lawValues", SettingsJson.LAW_VALUES)
            .key("accounts", "accounting", SettingsJson.ACCOUNTING)
            .object();

    private AgreementJson() {}

    public static Agreement read(byte[] bytes) {
        JsonNode tree = JsonText.parse(bytes);
        if (!tree.has("agreement") || tree.has("format")) {
            throw new BadInput(Message.of("input.notAgreement"));
        }
        Agreement agreement = CODEC.read(new Node(tree, ""));
        // It is valid if a unit under it is.
        UnitValidator.validated(SettingEdits.under(
                Unit.empty("-", LocalDate.EPOCH.with(TemporalAdjusters.next(DayOfWeek.MONDAY))), agreement));
        return agreement;
    }

    public static byte[] write(Agreement agreement) {
        return JsonText.laidOut((ObjectNode) CODEC.write(agreement));
    }
}
