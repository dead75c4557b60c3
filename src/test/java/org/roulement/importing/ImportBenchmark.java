package org.roulement.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Recovers seeded 12-week cycles, and reads sheets that are formatted down to their last row. */
final class ImportBenchmark {
    private static final int SEEDS = 50;
    private static final int LAST_ROW = 1_048_576;

    private ImportBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        List<Long> times = new ArrayList<>();
        int recovered = 0;
        for (int seed = 100; seed < 100 + SEEDS; seed++) {
            FoundCyclesTest.Sample sample = FoundCyclesTest.Sample.of(seed, 12, 0.15);
            long start = System.nanoTime();
            Import read = sample.read("CYCLE:=yes", "NEEDS:=yes");
            times.add((System.nanoTime() - start) / 1_000_000);
            recovered += sample.isRecoveredIn(read.unit()) ? 1 : 0;
        }
        System.out.printf(
                "%d of %d cycles recovered; first %d ms, median %d ms%n",
                recovered, SEEDS, times.get(0), times.stream().sorted().toList().get(SEEDS / 2));
        for (int columns : List.of(1, 4)) {
            byte[] book = WorkbookTest.formatted(columns, LAST_ROW);
            long start = System.nanoTime();
            int people = ImportTest.unit(ImportTest.read(SheetShapesTest.WARD, book))
                    .people()
                    .size();
            System.out.printf(
                    "%d formatted columns, %d people: %d ms%n",
                    columns, people, (System.nanoTime() - start) / 1_000_000);
        }
    }
}
