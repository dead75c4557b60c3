package org.roulement.setup.team;

import java.util.List;

/** An invented ward of 28 in two jobs, with part-timers and a night team, as its manager keeps it in a spreadsheet. */
public final class Ward {
    private Ward() {}

    public static String copied() {
        StringBuilder text = new StringBuilder("Name\tFirst name\tJob\tWorking time\tTeam\r\n");
        List<String> trees = List.of(
                "Alder Ash Aspen Beech Birch Box Cedar Cherry Cypress Damson Elder Elm Fir Hazel Holly Larch Laurel Lime Maple Oak Olive Pine Plane Poplar Rowan Spruce Willow Yew"
                        .split(" ", -1));
        List<String> given = List.of("Ann", "Bob", "Cleo", "Dan", "Eve", "Finn", "Gus");
        for (int row = 0; row < trees.size(); row++) {
            boolean night = (row >= 11 && row < 15) || row >= 24;
            text.append(String.join(
                            "\t",
                            trees.get(row),
                            given.get(row % 7),
                            row < 15 ? "Nurse" : "Care assistant",
                            row % 9 == 4 ? "50%" : row % 4 == 1 ? "80%" : "100%",
                            night ? "Night" : ""))
                    .append("\r\n");
        }
        return text.toString();
    }
}
