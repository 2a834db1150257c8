package dev.roime.spark;

import com.esotericsoftware.kryo.kryo5.Kryo;
import com.esotericsoftware.kryo.kryo5.Serializer;
import com.esotericsoftware.kryo.kryo5.io.Input;
import com.esotericsoftware.kryo.kryo5.io.Output;
import com.esotericsoftware.kryo.kryo5.objenesis.strategy.StdInstantiatorStrategy;
import com.esotericsoftware.kryo.kryo5.serializers.ClosureSerializer;
import com.esotericsoftware.kryo.kryo5.serializers.CollectionSerializer;
import com.esotericsoftware.kryo.kryo5.serializers.MapSerializer;
import dev.roime.domain.objective.Objective;
import java.lang.invoke.SerializedLambda;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Copies the core's values field by field, so that they need not be serializable, nor the cluster be configured. */
final class Packing {
    private static final ThreadLocal<Kryo> KRYO = ThreadLocal.withInitial(PlainKryo::new);

    private Packing() {}

    static byte[] pack(Object value) {
        try (Output bytes = new Output(1024, -1)) {
            KRYO.get().writeClassAndObject(bytes, value);
            return bytes.toBytes();
        }
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The caller packed it.
    static <T> T unpack(byte[] packed) {
        try (Input bytes = new Input(packed)) {
            return (T) KRYO.get().readClassAndObject(bytes);
        }
    }

    /** The JDK's views and immutable collections cannot be rebuilt, so they come back as plain ones in the same order. */
    @SuppressWarnings("rawtypes") // As Kryo declares its methods.
    private static final class PlainKryo extends Kryo {
        PlainKryo() {
            setRegistrationRequired(false);
            setReferences(true);
            setClassLoader(Packing.class.getClassLoader());
            setInstantiatorStrategy(new StdInstantiatorStrategy());
            register(Object[].class);
            register(Class.class);
            register(SerializedLambda.class);
            register(ClosureSerializer.Closure.class, new ClosureSerializer());
        }

        @Override
        public Serializer getDefaultSerializer(Class type) {
            if (type == TreeMap.class || type == TreeSet.class || EnumSet.class.isAssignableFrom(type)) {
                return super.getDefaultSerializer(type);
            } else if (List.class.isAssignableFrom(type)) {
                return collection(ArrayList::new);
            } else if (Set.class.isAssignableFrom(type)) {
                return collection(LinkedHashSet::new);
            } else if (type == EnumMap.class || SortedMap.class.isAssignableFrom(type)) {
                return map(TreeMap::new);
            } else if (Map.class.isAssignableFrom(type)) {
                return map(LinkedHashMap::new);
            } else if (Objective.class.isAssignableFrom(type) && !type.getName().startsWith("dev.roime.")) {
                return new Anew();
            }
            return super.getDefaultSerializer(type);
        }
    }

    /** An objective that a user has registered may hold any function, but has a constructor without parameters. */
    private static final class Anew extends Serializer<Objective> {
        @Override
        public void write(Kryo kryo, Output output, Objective objective) {}

        @Override
        public Objective read(Kryo kryo, Input input, Class<? extends Objective> type) {
            try {
                return type.getConstructor().newInstance();
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(type.getName() + " needs a public constructor without parameters.", e);
            }
        }
    }

    private static Serializer<Collection<Object>> collection(Supplier<Collection<Object>> empty) {
        return new CollectionSerializer<>() {
            @Override
            protected Collection<Object> create(
                    Kryo kryo, Input input, Class<? extends Collection<Object>> type, int size) {
                return empty.get();
            }
        };
    }

    private static Serializer<Map<Object, Object>> map(Supplier<Map<Object, Object>> empty) {
        return new MapSerializer<>() {
            @Override
            protected Map<Object, Object> create(
                    Kryo kryo, Input input, Class<? extends Map<Object, Object>> type, int size) {
                return empty.get();
            }
        };
    }
}
