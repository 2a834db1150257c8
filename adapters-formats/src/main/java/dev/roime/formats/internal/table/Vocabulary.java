package dev.roime.formats.internal.table;

import dev.roime.application.catalog.ItemField;
import dev.roime.formats.internal.value.Typography;
import dev.roime.formats.internal.value.Unit;
import dev.roime.formats.text.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns that one kind of table may have, found under any of their names, in any case and spacing. */
public final class Vocabulary {
    /** The rank of a meaning that the user gave with {@code --column}. A lower rank wins. */
    static final int EXPLAINED = 0;

    static final int NAMED = 1;
    /** Added to the rank of a heading with a remark on tax, which so yields to every fallback. */
    private static final int WITH_TAX = 100;

    private static final int WITHOUT_TAX = 200;

    private static final int LONGEST_HEADING = 200;

    private final Map<String, Meaning> meanings = new LinkedHashMap<>();
    /** What a fallback means where its first term has a better column: "Product" beside "SKU" is a name. */
    private final Map<String, Meaning> secondMeanings = new LinkedHashMap<>();

    private final List<Term> terms;

    /** What a heading says: which column it is, how surely, and in what unit. */
    record Meaning(Term term, int rank, Unit unit) {}

    public Vocabulary(List<Term> terms) {
        this.terms = List.copyOf(terms);
        for (Term term : terms) {
            add(term.name(), term, NAMED);
            term.aliases().forEach(alias -> add(alias, term, NAMED));
            for (int i = 0; i < term.fallbacks().size(); i++) {
                add(term.fallbacks().get(i), term, NAMED + 1 + i);
            }
        }
    }

    /** The term with this very name or alias. */
    public Optional<Term> find(String name) {
        return secondMeaning(name)
                .or(() -> Optional.ofNullable(meanings.get(key(name))))
                .map(Meaning::term);
    }

    Optional<Meaning> secondMeaning(String heading) {
        return Optional.ofNullable(secondMeanings.get(key(heading)));
    }

    /** Our name for what was probably meant by an unknown one. */
    public Optional<String> closest(String name) {
        return Spelling.closest(name, meanings.keySet()).flatMap(this::find).map(Term::name);
    }

    /** What two spellings of one heading share. */
    static String key(String heading) {
        return Spelling.letters(Normalizer.normalize(heading, Normalizer.Form.NFKC));
    }

    public List<Term> terms() {
        return terms;
    }

    List<String> names() {
        return terms.stream().map(Term::name).toList();
    }

    /** Understands a name with a unit before or after it: "Lead time (days)", "Annual holding rate". */
    Optional<Meaning> meaning(String heading) {
        if (heading.length() > LONGEST_HEADING) {
            return Optional.empty();
        }
        return literalMeaning(heading).or(() -> meaningBesideTax(heading));
    }

    /** A price may be with or without tax; a cost only without. Where a file has several, the shelf price wins. */
    private Optional<Meaning> meaningBesideTax(String heading) {
        boolean included = TaxHeading.saysIncluded(heading);
        if (!included && !TaxHeading.saysExcluded(heading)) {
            return Optional.empty();
        }
        return literalMeaning(TaxHeading.withoutRemark(heading))
                .filter(meaning -> meaning.term().kind() == ItemField.Kind.MONEY)
                .filter(meaning -> !included || !meaning.term().name().contains("cost"))
                .map(meaning -> new Meaning(
                        meaning.term(), meaning.rank() + (included ? WITH_TAX : WITHOUT_TAX), meaning.unit()));
    }

    private Optional<Meaning> literalMeaning(String heading) {
        List<String> words = Typography.words(heading);
        for (int start = 0; start <= 1; start++) {
            for (int end = words.size(); end > start; end--) {
                Optional<Meaning> meaning = meaning(words, start, end);
                if (meaning.isPresent()) {
                    return meaning;
                }
            }
        }
        return Optional.empty();
    }

    /**
     * The meaning that the user gave a heading, in the unit that the heading ends with. The user's word overrules a unit
     * that does not suit, but for a percent sign, since dropping that would change every value a hundredfold.
     */
    static Meaning explained(String heading, Term term) {
        List<String> words = Typography.words(heading);
        Unit unit = IntStream.range(1, Math.min(words.size(), LONGEST_HEADING))
                .mapToObj(start -> Unit.of(words.subList(start, words.size())))
                .flatMap(Optional::stream)
                .findFirst()
                .filter(found -> found.percent()
                        || found.objection(term.kind(), term.timing()).isEmpty())
                .orElse(Unit.NONE);
        return new Meaning(term, EXPLAINED, unit);
    }

    static Optional<Meaning> inUnit(Meaning meaning, List<String> unitWords) {
        Term term = meaning.term();
        return unitWords.isEmpty()
                ? Optional.of(meaning)
                : Unit.of(unitWords)
                        .filter(unit ->
                                unit.objection(term.kind(), term.timing()).isEmpty())
                        .map(unit -> new Meaning(term, meaning.rank(), unit.under(meaning.unit())));
    }

    /** Takes some of the words for the name, and the others for the unit. */
    private Optional<Meaning> meaning(List<String> words, int start, int end) {
        List<String> name = words.subList(start, end);
        // A name's letters alone count, so it must not take in a sign that belongs to the unit.
        if (name.stream().anyMatch(word -> key(word).isEmpty())) {
            return Optional.empty();
        }
        List<String> unit = new ArrayList<>(words);
        unit.subList(start, end).clear();
        String key = key(String.join("", name));
        // A cost in percent is a rate: "Holding cost (%)".
        return (unit.contains("%") ? Stream.of(key, key + "rate") : Stream.of(key))
                .map(meanings::get)
                .filter(Objects::nonNull)
                .flatMap(named -> inUnit(named, unit).stream())
                .findFirst();
    }

    private void add(String name, Term term, int rank) {
        Meaning meaning = new Meaning(term, rank, Unit.NONE);
        Meaning other = meanings.putIfAbsent(key(name), meaning);
        if (other != null && (other.rank() == NAMED || secondMeanings.putIfAbsent(key(name), meaning) != null)) {
            throw new IllegalArgumentException(
                    name + " already means " + other.term().name() + ".");
        }
    }
}
