package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.roulement.training.Post;

/** Adds to the day's prices what is to come: leave and pins that would cut a stay short, and days when a post will lack people. */
final class Outlook implements Walk.Prices {
    private static final int OPEN = Integer.MAX_VALUE / 2;

    private final Today today = new Today();
    private final Ground ground;

    /** By person and day, the days to work before leave or a pin. */
    private final int[][] runway;

    /** The post of that pin. */
    private final int[][] pinAhead;

    /** By post, the next day on which those who are competent now are too few. */
    private final int[] shortOn;

    private final int[] reckonedWith;
    private final int shortestStay;

    Outlook(Ground ground) {
        this.ground = ground;
        runway = new int[ground.people][ground.days];
        pinAhead = new int[ground.people][ground.days];
        shortOn = new int[ground.posts];
        reckonedWith = new int[ground.posts];
        Arrays.fill(reckonedWith, -1);
        shortestStay = Arrays.stream(ground.post).mapToInt(Post::minDays).min().orElse(0);
        for (int person = 0; person < ground.people; person++) {
            int left = OPEN;
            int pin = NONE;
            for (int day = ground.days - 1; day >= 0; day--) {
                if (ground.works[person][day] && !ground.fixed[person][day]) {
                    left++;
                } else if (!ground.rests[person][day]) {
                    left = 0;
                    pin = ground.postings.post(person, day);
                }
                runway[person][day] = left;
                pinAhead[person][day] = pin;
            }
        }
    }

    @Override
    public int of(Walk walk, int person, int post, int day) {
        int price = today.of(walk, person, post, day);
        if (post == NONE) {
            return price;
        }
        Post on = ground.post[post];
        int left = runway[person][day];
        boolean cut = pinAhead[person][day] != post;
        if (post != walk.stayPost[person]) {
            price += cut && left < on.minDays() ? Today.BAD_STAY : 0;
        } else if (cut
                && left >= shortestStay
                && left <= shortestStay + 2
                && walk.stayDays[person] + left > on.maxDays()) {
            price += Today.BAD_STAY / 2;
        }
        int toGo = walk.toGo[person][post];
        if (toGo > 0 && toGo < ground.days - day && isShortAhead(walk, post, day)) {
            boolean helps = !ground.keyed[post] || ground.postings.isKey(person, post);
            price -= (helps ? 300 : 150) + Math.max(0, 100 - toGo);
        }
        return price;
    }

    private boolean isShortAhead(Walk walk, int post, int day) {
        if (reckonedWith[post] != walk.competent[post] || shortOn[post] < day) {
            reckonedWith[post] = walk.competent[post];
            shortOn[post] = IntStream.range(day, ground.days)
                    .filter(later -> isShort(walk, post, later))
                    .findFirst()
                    .orElse(OPEN);
        }
        return shortOn[post] != OPEN;
    }

    private boolean isShort(Walk walk, int post, int day) {
        int able = 0;
        boolean key = !ground.keyed[post];
        for (int person = 0; person < ground.people; person++) {
            if (walk.toGo[person][post] == 0 && ground.works[person][day]) {
                able++;
                key |= ground.postings.isKey(person, post);
            }
        }
        return able < ground.need[post] || !key;
    }
}
