package dev.roime.cli.internal.item;

/** The paper's item as flags, for the example in each command's help. */
final class Example {
    static final String FIRST_LINE = "--unit-cost 20 --order-cost 1000 --holding-cost 15 \\";
    static final String SECOND_LINE = "    --demand-scale 6000 --price-sensitivity 0.1 --stock-elasticity 0.3";

    private Example() {}
}
