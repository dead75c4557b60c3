package org.roulement.print;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.calendar.PublicHolidays;
import org.roulement.model.Code;
import org.roulement.model.DateRange;
import org.roulement.model.Planning;
import org.roulement.model.Unit;
import org.roulement.text.Words;

/** The planning to pin on the wall: a month to a page, and as many pages as the people need, each with its own headers. */
public final class WallPlanning {
    private static final float MARGIN = 28;
    private static final float WIDTH = Page.WIDTH - 2 * MARGIN;
    private static final float TABLE_TOP = MARGIN + 28;
    private static final float FOOTER_TOP = Page.HEIGHT - MARGIN - 6;
    private static final float SHORTEST_ROW = 12;
    private static final int MOST_DAYS = 31;

    private final Words words;
    private final Unit unit;
    private final List<Integer> people;
    private final Typeface typeface;

    private WallPlanning(Words words, Unit unit, List<Integer> people, Typeface typeface) {
        this.words = words;
        this.unit = unit;
        this.people = people;
        this.typeface = typeface;
    }

    /** Prints these people, given by rank. */
    public static Pdf of(Words words, Unit unit, DateRange period, List<Integer> people, LocalDate today) {
        return Pdf.of(
                unit.name() + " – " + words.dates().range(period),
                typeface -> new WallPlanning(words, unit, people, typeface).pages(period, today));
    }

    private List<Page> pages(DateRange period, LocalDate today) {
        List<List<Mark>> sheets = new ArrayList<>();
        parts(period).forEach(part -> sheets.addAll(sheets(Planning.of(unit, part))));
        Mark.Box footer = new Mark.Box(MARGIN, FOOTER_TOP, WIDTH, 10);
        Mark.Type faint = new Mark.Type(7, false, Colour.FAINT_INK);
        for (int i = 0; i < sheets.size(); i++) {
            sheets.get(i).add(new Mark.Text(footer, words.say("print.printedOn", today), faint, Mark.Align.LEFT));
            sheets.get(i)
                    .add(new Mark.Text(footer, words.say("print.page", i + 1, sheets.size()), faint, Mark.Align.RIGHT));
        }
        return sheets.stream().map(Page::new).toList();
    }

    /** A period too long for one page is cut at the ends of months. */
    private static List<DateRange> parts(DateRange period) {
        if (period.length() <= MOST_DAYS) {
            return List.of(period);
        }
        return period.dates().stream()
                .collect(Collectors.groupingBy(YearMonth::from, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(dates -> new DateRange(dates.get(0), dates.get(dates.size() - 1)))
                .toList();
    }

    private List<List<Mark>> sheets(Planning planning) {
        Legend legend = legend(planning);
        float legendTop = FOOTER_TOP - legend.height() - 2;
        Mark.Box area = new Mark.Box(MARGIN, TABLE_TOP, WIDTH, legendTop - 8 - TABLE_TOP);
        int fit = Math.max(1, (int) ((area.height() - PlanningTable.HEADER) / SHORTEST_ROW));
        int count = Math.max(1, (people.size() + fit - 1) / fit);
        int each = (people.size() + count - 1) / count;
        List<List<Mark>> sheets = new ArrayList<>();
        for (int sheet = 0; sheet < count; sheet++) {
            List<Mark> marks = new ArrayList<>();
            marks.add(new Mark.Text(
                    new Mark.Box(MARGIN, MARGIN, WIDTH * 0.58f, 20),
                    unit.name(),
                    new Mark.Type(15, true, Colour.INK),
                    Mark.Align.LEFT));
            marks.add(new Mark.Text(
                    new Mark.Box(MARGIN + WIDTH * 0.6f, MARGIN, WIDTH * 0.4f, 20),
                    words.capitalised(words.dates().range(planning.period())),
                    new Mark.Type(15, false, Colour.INK),
                    Mark.Align.RIGHT));
            marks.addAll(new PlanningTable(words, planning, area, namesWidth())
                    .marks(people.stream().skip((long) sheet * each).limit(each).toList()));
            marks.addAll(legend.marks(MARGIN, legendTop));
            sheets.add(marks);
        }
        return sheets;
    }

    private float namesWidth() {
        Mark.Type type = new Mark.Type(8.5f, false, Colour.INK);
        double widest = people.stream()
                .mapToDouble(person -> typeface.width(unit.people().get(person).name(), type))
                .max()
                .orElse(0);
        return (float) Math.min(170, Math.max(70, widest + 10));
    }

    private Legend legend(Planning planning) {
        List<Planning.Cell> cells = people.stream()
                .flatMap(person ->
                        IntStream.range(0, planning.period().length()).mapToObj(day -> planning.cell(person, day)))
                .toList();
        Set<Code> used = cells.stream().map(Planning.Cell::code).collect(Collectors.toSet());
        WallCodes codes = new WallCodes(words, unit);
        Legend legend = new Legend(typeface, WIDTH);
        unit.codes().stream()
                .filter(used::contains)
                .forEach(code -> legend.add(codes.meaning(code), box -> codes.chip(code, box, 7.5f)));
        if (cells.stream().anyMatch(Planning.Cell::changed)) {
            legend.add(
                    words.say("print.changed"),
                    box -> List.of(
                            new Mark.Fill(box, Colour.RULE),
                            new Mark.Fill(box.inset(0.4f), new Colour(0xFFFFFF)),
                            new Mark.Corner(box, Colour.INK)));
        }
        legend.add(words.say("print.weekend"), box -> List.of(new Mark.Fill(box, Colour.WEEKEND)));
        PublicHolidays holidays = PublicHolidays.of(unit);
        for (LocalDate date : planning.period().dates()) {
            holidays.on(date)
                    .ifPresent(holiday -> legend.add(
                            words.dates().holiday(holiday),
                            box -> List.of(
                                    new Mark.Fill(box, Colour.HOLIDAY),
                                    new Mark.Text(
                                            box,
                                            date.getDayOfMonth() + "*",
                                            new Mark.Type(7.5f, true, Colour.ALERT),
                                            Mark.Align.CENTRE))));
        }
        return legend;
    }
}
