package org.roulement.importing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** A known planning of invented people, and the words that one language writes it in. */
record Rota(Language language, List<String> names, List<LocalDate> dates, List<int[]> days) {
    /** What a day holds. The three shifts are 0, 1 and 2. */
    static final int REST = 3;

    static final int LEAVE = 4;
    static final List<String> STARTS = List.of("07:00", "14:00", "21:00");
    static final List<String> ENDS = List.of("14:00", "21:00", "07:00");

    private static final List<String> NAMES = List.of(
            "Odile Varnet",
            "Basile Crouzet",
            "Maud Lestrange",
            "Iker Olmedal",
            "Greta Lindqast",
            "Sam Quillfeather",
            "Avril Dunmorrow",
            "Noor van Eikelen",
            "Jean-Loup Ferrandel",
            "Zoé Frêne",
            "Dom O'Tarragh",
            "Livia Castagnol");

    enum Language {
        FRENCH(
                "fr",
                "Nom,Date,Horaire,Début,Fin,Semaine,Fonction,Total,Planning,Heures",
                "M,S,N,RH,CA",
                "Matin,Soir,Nuit,Repos,Congé annuel",
                "Merci de prévenir le cadre avant tout échange."),
        ENGLISH(
                "en",
                "Name,Date,Shift,Start,End,Week,Role,Total,Rota,Hours",
                "E,L,N,OFF,AL",
                "Early,Late,Night,Off,Annual leave",
                "Please tell the ward manager before any swap."),
        GERMAN(
                "de",
                "Mitarbeiter,Datum,Schicht,Beginn,Ende,Woche,Funktion,Summe,Dienstplan,Stunden",
                "F,S,N,frei,U",
                "Frühdienst,Spätdienst,Nachtdienst,Frei,Urlaub",
                "Tausch bitte vorher mit der Leitung absprechen."),
        SPANISH(
                "es",
                "Nombre,Fecha,Turno,Entrada,Salida,Semana,Categoría,Total,Cuadrante,Horas",
                "M,T,N,Libre,V",
                "Mañana,Tarde,Noche,Descanso,Vacaciones",
                "Avisad a la supervisora antes de cualquier cambio."),
        ITALIAN(
                "it",
                "Nominativo,Data,Turno,Inizio,Fine,Settimana,Qualifica,Totale,Turni,Ore",
                "M,P,N,R,FE",
                "Mattina,Pomeriggio,Notte,Riposo,Ferie",
                "Ogni cambio va concordato con la caposala."),
        DUTCH(
                "nl",
                "Naam,Datum,Dienst,Begin,Einde,Week,Functie,Totaal,Rooster,Uren",
                "V,L,N,vrij,VK",
                "Vroege dienst,Late dienst,Nachtdienst,Vrij,Vakantie",
                "Ruilen graag eerst met de teamleider bespreken.");

        final Locale locale;
        final String remark;
        private final String headings;
        private final String codes;
        private final String meanings;

        Language(String tag, String headings, String codes, String meanings, String remark) {
            locale = Locale.forLanguageTag(tag);
            this.headings = headings;
            this.codes = codes;
            this.meanings = meanings;
            this.remark = remark;
        }

        String say(Heading heading) {
            return headings.split(",", -1)[List.of(Heading.values()).indexOf(heading)];
        }

        List<String> codes() {
            return List.of(codes.split(",", -1));
        }

        List<String> meanings() {
            return List.of(meanings.split(",", -1));
        }
    }

    enum Heading {
        NAME,
        DATE,
        SHIFT,
        START,
        END,
        WEEK,
        ROLE,
        TOTAL,
        TITLE,
        HOURS
    }

    static Rota drawn(Random random, int people, List<LocalDate> dates, boolean withLeave) {
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        int[][] days = new int[people][dates.size()];
        for (int[] row : days) {
            for (int day = 0; day < row.length; day++) {
                row[day] = day > 0 && random.nextBoolean()
                        ? row[day - 1]
                        : withLeave && random.nextInt(12) == 0 ? LEAVE : random.nextInt(4);
            }
            row[random.nextInt(row.length)] = random.nextInt(3);
        }
        return new Rota(
                Language.values()[random.nextInt(Language.values().length)],
                names.subList(0, people),
                dates,
                List.of(days));
    }

    static List<LocalDate> run(LocalDate first, int length, boolean weekends) {
        return first.datesUntil(first.plusDays(length))
                .filter(date -> weekends || date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .toList();
    }

    static String times(int shift) {
        return STARTS.get(shift) + "-" + ENDS.get(shift);
    }

    int on(int person, LocalDate date) {
        return days.get(person)[dates.indexOf(date)];
    }

    List<String> namesOn(int what, LocalDate date) {
        return IntStream.range(0, names.size())
                .filter(person -> on(person, date) == what)
                .mapToObj(names::get)
                .toList();
    }
}
