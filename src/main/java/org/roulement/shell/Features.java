package org.roulement.shell;

import java.util.List;
import org.roulement.io.files.UnitFiles;
import org.roulement.io.json.FeatureJson;
import org.roulement.io.json.UnitJson;
import org.roulement.io.pages.Document;

/** The features of this build, in the order that they are shown. */
public final class Features {
    private final List<Feature> all;
    private final UnitJson json;

    public Features(Feature... features) {
        all = List.of(features);
        json = new UnitJson(all.stream()
                .<FeatureJson<?>>flatMap(feature -> feature.format().stream())
                .toList());
    }

    public List<Feature> all() {
        return all;
    }

    public UnitJson json() {
        return json;
    }

    /** Their backups go where these settings say. */
    public UnitFiles files(Settings settings) {
        return new UnitFiles(json, settings::secondBackupFolder);
    }

    public List<Document> documents() {
        return all.stream().flatMap(feature -> feature.documents().stream()).toList();
    }

    /** Those that implement an interface. */
    public <T> List<T> offering(Class<T> extension) {
        return all.stream().filter(extension::isInstance).map(extension::cast).toList();
    }
}
