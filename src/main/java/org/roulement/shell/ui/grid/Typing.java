package org.roulement.shell.ui.grid;

import java.util.function.Supplier;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;

/**
 * Turns keystrokes into codes. A code is entered as soon as it can be no other; M waits only if there is also a MAL,
 * and only until the next key shows which was meant. A slash or a plus straight after a code takes that code up again,
 * so that M/CA costs a plain M no wait.
 */
final class Typing {
    /** Where the codes go. */
    interface Target {
        /** {@code amends} says that it takes the place of the code that was entered last. */
        void enter(Code code, boolean amends);

        /** Goes back to where the last code was entered. */
        void reopen();

        void reject(BadInput why);
    }

    private final Supplier<Spelling> spelling;
    private final Target target;
    private String pending = "";
    private String entered = "";
    private boolean amends;

    Typing(Supplier<Spelling> spelling, Target target) {
        this.spelling = spelling;
        this.target = target;
    }

    String pending() {
        return pending;
    }

    boolean isWholeCode() {
        return !pending.isEmpty() && spelling.get().read(pending).isPresent();
    }

    void type(String character) {
        Spelling known = spelling.get();
        String longer = pending + character;
        if (isWholeCode()
                && !known.mayGoOn(longer)
                && (character.isBlank() || known.read(longer).isEmpty())) {
            settle();
        }
        if (pending.isEmpty()
                && !entered.isEmpty()
                && Spelling.isJoint(character)
                && known.mayGoOn(entered + character)) {
            pending = entered;
            amends = true;
            target.reopen();
        }
        pending += character;
        if (!known.mayGoOn(pending)) {
            settle();
        }
    }

    /** Enters what has been typed, or rejects it if it is no code. A slash or a plus may still take it up. */
    void settle() {
        String typed = pending;
        boolean amending = amends;
        if (!typed.isEmpty()) {
            cancel();
            spelling.get()
                    .read(typed)
                    .ifPresentOrElse(
                            code -> {
                                target.enter(code, amending);
                                entered = code.value();
                            },
                            () -> target.reject(spelling.get().refusal(typed)));
        }
    }

    /** Lets a slash or a plus take up this code again. */
    void resume(Code code) {
        entered = code.value();
    }

    /** The same as {@link #settle}, and the next key starts afresh. */
    void finish() {
        settle();
        cancel();
    }

    void cancel() {
        pending = "";
        entered = "";
        amends = false;
    }
}
