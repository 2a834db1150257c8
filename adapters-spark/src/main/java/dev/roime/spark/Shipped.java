package dev.roime.spark;

import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** A value on its way to the tasks, as it was when it was handed over. */
interface Shipped<T> extends Serializable {
    /** A larger value goes to each executor once, and not with every task. */
    int MOST_BYTES_IN_A_TASK = 16 << 10;

    static <T> Shipped<T> of(T value, JavaSparkContext spark) {
        Packed<T> packed = new Packed<>(Packing.pack(value));
        if (packed.bytes.length <= MOST_BYTES_IN_A_TASK) {
            return packed;
        }
        Broadcast<Packed<T>> broadcast = spark.broadcast(packed);
        return () -> broadcast.value().get();
    }

    T get();

    final class Packed<T> implements Shipped<T> {
        private static final long serialVersionUID = 1;

        private final byte[] bytes;
        private transient @Nullable T value;

        private Packed(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public synchronized T get() {
            if (value == null) {
                value = Packing.<T>unpack(bytes);
            }
            return value;
        }
    }
}
