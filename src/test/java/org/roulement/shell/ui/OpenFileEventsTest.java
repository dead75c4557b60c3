package org.roulement.shell.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The events are sent as macOS's native code sends them, through the method that it calls. */
class OpenFileEventsTest {
    private static void doubleClick(String... files) throws ReflectiveOperationException {
        Method notify = Application.class.getDeclaredMethod("notifyOpenFiles", String[].class);
        notify.setAccessible(true);
        notify.invoke(Application.GetApplication(), (Object) files);
    }

    @Test
    void aUnitIsOpenedWhetherItCameBeforeTheWindowOrAfter() throws Exception {
        FxToolkit.registerPrimaryStage();
        List<String> happened = new ArrayList<>();
        WaitForAsyncUtils.asyncFx(() -> {
                    Application.EventHandler usual =
                            Application.GetApplication().getEventHandler();
                    doubleClick("org.roulement.Main", "early.roulement");
                    OpenFileEvents.listen(file -> happened.add(file + " " + Platform.isFxApplicationThread()));
                    happened.add("window");
                    doubleClick("notes.txt");
                    doubleClick("late.json", "second.roulement");
                    Application.GetApplication().setEventHandler(usual);
                    return true;
                })
                .get();
        assertThat(WaitForAsyncUtils.asyncFx(() -> List.copyOf(happened)).get())
                .containsExactly("window", "early.roulement true", "late.json true");
    }
}
