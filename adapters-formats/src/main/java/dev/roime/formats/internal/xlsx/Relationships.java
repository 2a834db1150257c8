package dev.roime.formats.internal.xlsx;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/** The parts that one part of a workbook refers to. */
final class Relationships {
    private final Map<String, String> byId = new HashMap<>();
    private final Map<String, String> byType = new HashMap<>();

    private Relationships() {}

    /** @param source a part's name, or the empty string for the archive itself */
    static Relationships of(Archive archive, String source) throws IOException, XMLStreamException {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + source.substring(folder.length()) + ".rels";
        Relationships found = new Relationships();
        if (archive.has(list)) {
            try (Xml xml = archive.openWhole(list)) {
                while (xml.nextWithin(0, "Relationship")) {
                    String target = resolve(folder, xml.attribute("Target").replace('\\', '/'));
                    String type = xml.attribute("Type");
                    found.byId.put(xml.attribute("Id"), target);
                    found.byType.putIfAbsent(type.substring(type.lastIndexOf('/') + 1), target);
                }
            }
        }
        return found;
    }

    Optional<String> withId(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** @param type the last word of the type's URI, which strict and transitional workbooks share */
    Optional<String> ofType(String type) {
        return Optional.ofNullable(byType.get(type));
    }

    private static String resolve(String folder, String target) {
        Deque<String> path = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.add(step);
            }
        }
        return String.join("/", path);
    }
}
