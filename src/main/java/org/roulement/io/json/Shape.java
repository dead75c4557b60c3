package org.roulement.io.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.base.Validity;

/**
 * The keys of a record, each named once for reading and for writing. Jackson's own binding cannot serve here: it does
 * not notice an unknown key beside a flattened value, and its refusals are not in the user's words.
 */
public final class Shape<R extends Record> implements Keys<R> {
    public static final Shape<DateRange> DATES = of(DateRange.class)
            .spread("first", Keys.one("from", Codec.DATE))
            .spread("last", Keys.one("to", Codec.DATE));
    public static final Shape<Validity> VALIDITY =
            of(Validity.class).optional("from", Codec.DATE).optional("to", Codec.DATE);
    public static final Shape<TimeSlot> TIMES =
            of(TimeSlot.class).key("start", Codec.TIME).key("end", Codec.TIME);

    private final List<RecordComponent> components;
    private final Constructor<R> constructor;
    private final List<Field> fields;

    /** One component of the record, and the keys that hold it. */
    private record Field(int index, Method accessor, Keys<Object> keys, boolean nullable) {}

    private Shape(List<RecordComponent> components, Constructor<R> constructor, List<Field> fields) {
        this.components = components;
        this.constructor = constructor;
        this.fields = fields;
    }

    /** Each of the record's components is then to be given its keys, in the order that they are written. */
    public static <R extends Record> Shape<R> of(Class<R> type) {
        List<RecordComponent> components = List.of(type.getRecordComponents());
        try {
            Constructor<R> constructor = type.getDeclaredConstructor(
                    components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return new Shape<>(components, constructor, List.of());
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type.getName(), e);
        }
    }

    /** A component under its own name. */
    public Shape<R> key(String name, Codec<?> codec) {
        return key(name, name, codec);
    }

    public Shape<R> key(String name, String component, Codec<?> codec) {
        return spread(component, Keys.one(name, codec));
    }

    /** A component that is null when its key is left out. */
    public Shape<R> optional(String name, Codec<?> codec) {
        return spreadIfAny(name, Keys.one(name, codec.alwaysWritten()));
    }

    /** A component whose own keys lie in the record's object. */
    public Shape<R> spread(String component, Keys<?> keys) {
        return with(component, keys, false);
    }

    /** The same, and null when none of them is there. */
    public Shape<R> spreadIfAny(String component, Keys<?> keys) {
        return spreadOptional(component, keys.ifAny());
    }

    /** A component that is null where its keys give nothing. */
    public <T> Shape<R> spreadOptional(String component, Keys<Optional<T>> keys) {
        return with(component, keys, true);
    }

    /** The constructor checks the types, and a test reads and writes every key. */
    @SuppressWarnings("unchecked")
    private Shape<R> with(String component, Keys<?> keys, boolean nullable) {
        int index = components.stream().map(RecordComponent::getName).toList().indexOf(component);
        Method accessor = components.get(index).getAccessor();
        accessor.setAccessible(true);
        return new Shape<>(
                components, constructor, Lists.plus(fields, new Field(index, accessor, (Keys<Object>) keys, nullable)));
    }

    @Override
    public List<String> names() {
        return fields.stream().flatMap(field -> field.keys.names().stream()).toList();
    }

    @Override
    public R readFrom(Node object) {
        if (fields.size() != components.size()) {
            throw new IllegalStateException(constructor.getName() + " has a component with no key");
        }
        @Nullable Object[] values = new Object[components.size()];
        for (Field field : fields) {
            Object value = field.keys.readFrom(object);
            values[field.index] = field.nullable ? ((Optional<?>) value).orElse(null) : value;
        }
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof BadInput bad ? object.placed(bad) : new IllegalStateException(e);
        }
    }

    @Override
    public void writeTo(ObjectNode object, R value) {
        fields.forEach(field -> write(object, field, value));
    }

    /** Writes only the components in which another record differs. */
    void writeDifferences(ObjectNode object, R value, R other) {
        fields.stream()
                .filter(field -> !Objects.equals(component(field, value), component(field, other)))
                .forEach(field -> write(object, field, value));
    }

    private void write(ObjectNode object, Field field, R value) {
        Object component = component(field, value);
        field.keys.writeTo(object, field.nullable ? Optional.ofNullable(component) : requireNonNull(component));
    }

    private @Nullable Object component(Field field, R value) {
        try {
            return field.accessor.invoke(value);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
