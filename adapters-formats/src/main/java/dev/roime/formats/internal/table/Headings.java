package dev.roime.formats.internal.table;

import dev.roime.domain.InvalidValueException;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.table.Vocabulary.Meaning;
import dev.roime.formats.internal.value.Typography;
import dev.roime.formats.text.Spelling;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads headings by a vocabulary and by what the user said of them. */
final class Headings {
    private static final int YIELDING = 1000;

    private final Vocabulary vocabulary;
    private final Map<String, Optional<Term>> explained = new HashMap<>();
    private final Set<String> requested = new HashSet<>();

    /** @param requested headings that the reader will ask for, beyond its vocabulary */
    Headings(Vocabulary vocabulary, ReadOptions options, List<String> requested) {
        this.vocabulary = vocabulary;
        options.columns().forEach((theirs, ours) -> explained.put(identity(theirs), target(theirs, ours)));
        requested.forEach(heading -> this.requested.add(identity(heading)));
    }

    /** The same for two spellings of a heading. Signs count, since "Sales" and "Sales $" are two columns. */
    static String identity(String heading) {
        List<String> words = Typography.words(Normalizer.normalize(heading, Normalizer.Form.NFKC));
        return words.isEmpty() ? heading.strip() : String.join("", words);
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    boolean isKnown(String heading) {
        return isExplained(heading)
                || requested.contains(identity(heading))
                || meaning(heading).isPresent();
    }

    boolean isExplained(String heading) {
        return explained.containsKey(identity(heading));
    }

    Optional<Meaning> meaning(String heading) {
        Optional<Term> term = explained.get(identity(heading));
        if (term != null) {
            return term.map(each -> Vocabulary.explained(heading, each));
        }
        return vocabulary
                .meaning(heading)
                .map(meaning -> requested.contains(identity(heading))
                        ? new Meaning(meaning.term(), YIELDING + meaning.rank(), meaning.unit())
                        : meaning);
    }

    private Optional<Term> target(String theirs, String ours) {
        if (ours.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(vocabulary
                .find(ours)
                .orElseThrow(() -> new InvalidValueException(
                        "column",
                        "maps " + Spelling.quote(theirs) + " to " + Spelling.quote(ours)
                                + ", which is not a name of ours."
                                + vocabulary
                                        .closest(ours)
                                        .map(name -> " Did you mean " + name + "?")
                                        .orElse(" The file's heading comes first, as in \"Buy price=unit_cost\"."))));
    }
}
