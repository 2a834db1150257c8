package dev.roime.application.analysis;

import dev.roime.application.result.Result;

/** One objective's result at one value of a sweep or a frontier. */
public record Step(double value, Result result) {}
