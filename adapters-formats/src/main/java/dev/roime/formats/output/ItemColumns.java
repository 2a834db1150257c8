package dev.roime.formats.output;

import dev.roime.application.catalog.ItemField;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** For an unwrapped item in an {@link AnswerCodec}'s row, which otherwise has columns only for fields that a row sets. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD})
public @interface ItemColumns {
    /** The fields that have a column even if no row sets them. */
    ItemField[] always();
}
