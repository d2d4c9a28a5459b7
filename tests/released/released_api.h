#pragma once

#include <gtest/gtest.h>

#include <typeinfo>

// Each of these compiles, links and passes only while a released name keeps its released type and place.
namespace dashpot::test::released {

template <typename Signature>
void function(Signature* address) {
    EXPECT_TRUE(address != nullptr);
}

template <typename Signature, typename Class>
void method(Signature Class::*address) {
    EXPECT_TRUE(address != nullptr);
}

/// Callers initialise structs by position, so the released fields must come first, in order, with nothing between.
template <typename... Types, typename Struct>
void fields(std::type_identity_t<Types> Struct::*... members) {
    alignas(Struct) static const char storage[sizeof(Struct)] = {};
    const auto* object = reinterpret_cast<const Struct*>(storage);
    std::size_t end = 0;
    const auto follows = [&]<typename Field>(const Field& field) {
        const auto offset = static_cast<std::size_t>(reinterpret_cast<const char*>(&field) - storage);
        EXPECT_EQ(offset, (end + alignof(Field) - 1) / alignof(Field) * alignof(Field)) << typeid(Struct).name();
        end = offset + sizeof(Field); // NOLINT(bugprone-sizeof-expression): a field may be a pointer.
    };
    (follows(object->*members), ...);
}

template <typename Enum>
void enumerators(std::initializer_list<Enum> values) {
    int next = 0;
    for (const Enum value : values)
        EXPECT_EQ(static_cast<int>(value), next++) << typeid(Enum).name();
}

} // namespace dashpot::test::released
