package org.roulement.leave;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.roulement.core.entry.Campaign;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Paper;
import org.roulement.io.sheets.Xlsx;
import org.roulement.io.text.Words;

/**
 * A workbook for the team to fill in: a row for each person, and cells that only take the campaign's dates. Importing
 * reads it back.
 */
public final class WishWorkbook {
    private static final int HEAD_ROW = 3;

    /** For those who ask for two periods. */
    private static final int SPARE_ROWS = 20;

    private static final Xlsx.Look DATE = Xlsx.Look.cell(null, false).as("dd/mm/yyyy");

    private WishWorkbook() {}

    public static void write(Words words, Unit unit, Campaign campaign, OutputStream out) throws IOException {
        CampaignWords said = new CampaignWords(words, unit);
        List<Person> people = unit.ranksByTeam().stream()
                .map(unit.people()::get)
                .filter(person ->
                        person.contract().dates().within(campaign.period()).isPresent())
                .toList();
        int columns = 2 * Wish.USUAL_CHOICES;
        int lastRow = HEAD_ROW + people.size() + SPARE_ROWS;
        Xlsx book = new Xlsx();
        Sheet sheet = book.sheet(words.say("document.WISHES"), 1, HEAD_ROW + 1, Paper.A4, cells -> {
            cells.put(0, 0, words.say("slip.head", unit.name(), campaign.period()), Xlsx.Look.TITLE);
            cells.put(1, 0, String.join(" ", said.terms(campaign)), Xlsx.Look.PLAIN);
            cells.put(2, 0, words.say("wishes.ask") + " " + words.say("wishes.spareRows"), Xlsx.Look.PLAIN);
            cells.put(HEAD_ROW, 0, words.say("form.name"), Xlsx.Look.HEAD);
            for (int column = 0; column < columns; column++) {
                cells.put(
                        HEAD_ROW,
                        column + 1,
                        words.say(column % 2 == 0 ? "wishes.from" : "wishes.to", column / 2 + 1),
                        Xlsx.Look.HEAD);
            }
            for (int row = HEAD_ROW + 1; row <= lastRow; row++) {
                int index = row - HEAD_ROW - 1;
                cells.put(row, 0, index < people.size() ? unit.signatureOf(people.get(index)) : "", Xlsx.Look.NAME);
                for (int column = 1; column <= columns; column++) {
                    cells.put(row, column, "", DATE);
                }
            }
        });
        Xlsx.widen(sheet, 0, 32);
        IntStream.rangeClosed(1, columns).forEach(column -> Xlsx.widen(sheet, column, 16));
        Xlsx.onlyDates(
                sheet,
                new CellRangeAddressList(HEAD_ROW + 1, lastRow, 1, columns),
                campaign.period(),
                words.say("wishes.onlyDates", campaign.period()));
        book.writeTo(out);
    }
}
