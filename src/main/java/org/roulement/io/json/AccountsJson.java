package org.roulement.io.json;

import static java.util.Objects.requireNonNullElse;

import org.roulement.core.base.Code;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.team.Account;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.Worth;

/** How a unit keeps its accounts, and its kinds of absence, as JSON, both ways. */
final class AccountsJson {
    /** Says that a built-in kind no longer draws on its account, or no longer has a worth of its own. */
    private static final String NONE = "none";

    private static final String USUAL = "usual";

    private AccountsJson() {}

    static Accounting read(Node node) {
        node.only("weeklyHours", "leaveDays", "leaveCounting", "rttDays", "absenceWorth");
        Accounting usual = Accounting.USUAL;
        return new Accounting(
                node.get("weeklyHours").or(usual.weeklyHours(), Node::number),
                node.get("leaveDays").or(usual.leaveDays(), Node::number),
                node.get("leaveCounting")
                        .or(usual.leaveCounting(), counting -> counting.word(Accounting.Counting.values())),
                node.get("rttDays").or(usual.rttDays(), Node::number),
                node.get("absenceWorth").or(usual.absenceWorth(), worth -> worth.word(Worth.values())));
    }

    static Fields write(Accounting accounting) {
        Accounting usual = Accounting.USUAL;
        return new Fields()
                .putUnless("weeklyHours", accounting.weeklyHours(), usual.weeklyHours())
                .putUnless("leaveDays", accounting.leaveDays(), usual.leaveDays())
                .putUnless("leaveCounting", accounting.leaveCounting(), usual.leaveCounting())
                .putUnless("rttDays", accounting.rttDays(), usual.rttDays())
                .putUnless("absenceWorth", accounting.absenceWorth(), usual.absenceWorth());
    }

    /** What a kind is where its JSON is silent: as built in, or else private and on no account. */
    private static AbsenceKind assumed(Code code) {
        return AbsenceKind.BUILT_IN.stream()
                .filter(kind -> kind.code().equals(code))
                .findFirst()
                .orElse(new AbsenceKind(code, "", AbsenceKind.GREY, null, null, false));
    }

    static AbsenceKind readKind(Node node) {
        node.only("code", "name", "colour", "worth", "account", "onWall");
        AbsenceKind assumed = assumed(node.get("code").code());
        Node worth = node.get("worth");
        Node account = node.get("account");
        return new AbsenceKind(
                assumed.code(),
                node.get("name").or("", Node::text),
                node.get("colour").or(assumed.colour(), Node::text),
                !worth.isPresent() ? assumed.worth() : worth.text().equals(USUAL) ? null : worth.word(Worth.values()),
                !account.isPresent()
                        ? assumed.account()
                        : account.text().equals(NONE) ? null : account.word(Account.OF_DAYS.toArray(Account[]::new)),
                node.get("onWall").or(assumed.onWall(), Node::flag));
    }

    static Fields writeKind(AbsenceKind kind) {
        AbsenceKind assumed = assumed(kind.code());
        return new Fields()
                .put("code", kind.code())
                .putUnless("name", kind.name(), "")
                .putUnless("colour", kind.colour(), assumed.colour())
                .put("worth", kind.worth() == assumed.worth() ? null : requireNonNullElse(kind.worth(), USUAL))
                .put("account", kind.account() == assumed.account() ? null : requireNonNullElse(kind.account(), NONE))
                .putUnless("onWall", kind.onWall(), assumed.onWall());
    }
}
