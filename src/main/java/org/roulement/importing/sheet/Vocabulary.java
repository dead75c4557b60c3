package org.roulement.importing.sheet;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.roulement.core.entry.DayPart;

/** What rotas call rest, leave, sickness and shifts, in French, English, German, Spanish, Italian and Dutch. */
public final class Vocabulary {
    private static final Set<String> REST_SIGNS =
            Set.of("", "-", "--", "–", "—", ".", "·", "/", "(/)", "r", "rh", "tp", "d/o");
    private static final Pattern REST = Pattern.compile(
            "repos|jour de repos|rest( day)?|off|day off|week ?off|off day|frei|libre|descanso|riposo|libero|vrij|rust");
    private static final Pattern KIND_OF_REST = Pattern.compile(
            "(repos|riposo|descanso) .+|.+ rest( day)?|temps partiel|part time( day)?|ruhetag|rustdag|teilzeit");
    private static final Pattern LEAVE = Pattern.compile(
            "conges?( annuels?| payes?)?|vacances|(annual )?leave|holidays?|vacation|(jahres|erholungs)?urlaub|vacaciones|ferie|vakantie|verlof");
    private static final Pattern SICKNESS = Pattern.compile(
            "(arret |conge )?maladie|malade|sick(ness| leave)?|krank(heit)?|baja( medica)?|enfermedad|incapacidad|malattia|ziek(te)?");
    private static final Pattern ON_CALL =
            Pattern.compile("(astreintes?|on ?call|rufbereitschaft|rufdienst|reperibilita|bereikbaarheid)( .*)?");
    private static final Pattern SHIFT = Pattern.compile(
            "(^|.* )(matin(ee)?s?|(apres )?midi|soir(ee)?s?|nuits?|jour(nee)?s?|gardes?|astreintes?|poste|horaire|coupe|ouverture|fermeture|permanence|formation"
                    + "|mornings?|afternoons?|evenings?|nights?|days?|early|earlies|lates?|twilight|mid|long|am|pm|on ?call|call|shifts?|duty|weekend|open(ing)?|clos(e|ing)|standby|primary|secondary|backup|training"
                    + "|(fruh|spat|nacht|tag|zwischen|mittel)(dienst|schicht)?|\\w*(dienst|schicht|bereitschaft)"
                    + "|mananas?|tardes?|noches?|dia|guardias?|turno|mattin[ao]|pomeriggio|sera|notte|giorno|smonto|reperibil\\w+"
                    + "|ochtend|middag|avond|dag|vroege?|laat|\\w*ploeg) ?\\d*( .*|$)");
    private static final Set<String> TICKS =
            Set.of("x", "1", "✓", "✔", "•", "●", "oui", "yes", "y", "ja", "si", "true");

    private Vocabulary() {}

    public static boolean saysRest(String text) {
        return REST_SIGNS.contains(text.toLowerCase(Locale.ROOT))
                || REST.matcher(Values.plain(text)).matches();
    }

    /** Such as "repos hebdomadaire". */
    public static boolean namesKindOfRest(String text) {
        return KIND_OF_REST.matcher(Values.plain(text)).matches();
    }

    /** The French "férié" is a public holiday, and the Italian "ferie" is leave. */
    public static boolean saysLeave(String text) {
        return LEAVE.matcher(Values.plain(text)).matches()
                && !text.toLowerCase(Locale.ROOT).matches("f.rié|férie");
    }

    public static boolean saysSickness(String text) {
        return SICKNESS.matcher(Values.plain(text)).matches();
    }

    public static boolean namesOnCall(String text) {
        return ON_CALL.matcher(Values.plain(text)).matches();
    }

    /** Whether one of its words is a shift's. */
    public static boolean namesShift(String text) {
        return text.length() < 80 && SHIFT.matcher(Values.plain(text)).matches();
    }

    /** The half of a day that a word names. "AM" is the morning. */
    public static Optional<DayPart.Half> half(String text) {
        String word = Values.plain(text);
        return word.matches("matin|morning|a ?m|vormittags?|manana|mattin[ao]|ochtend")
                ? Optional.of(DayPart.Half.FIRST_HALF)
                : Optional.of(DayPart.Half.SECOND_HALF)
                        .filter(half -> word.matches(
                                "apres midi|aprem|afternoon|p ?m|nachmittags?|tarde|pomeriggio|(na)?middag"));
    }

    /** A mark that only says "this one". */
    public static boolean isTick(String text) {
        return TICKS.contains(text.toLowerCase(Locale.ROOT));
    }
}
