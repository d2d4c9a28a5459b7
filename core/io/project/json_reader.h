#pragma once

#include "core/model/error.h"
#include "core/model/imported_file.h"

#include <nlohmann/json.hpp>

#include <functional>
#include <optional>
#include <string_view>

namespace dashpot {

using Json = nlohmann::ordered_json;

/// The names by which a file spells an enumeration. One table serves reading and writing.
template <typename Enum>
using JsonNames = std::vector<std::pair<std::string, Enum>>;

template <typename Enum>
[[nodiscard]] std::string jsonName(const JsonNames<Enum>& names, Enum value) {
    for (const auto& entry : names)
        if (entry.second == value)
            return entry.first;
    throw std::logic_error("an enumerator has no name");
}

/// One value of a JSON document, with its place in it. Whatever is missing or of the wrong type throws InputError
/// naming that place, and keys that nobody asked for become warnings. A null counts as absent. Cheap to copy.
///
///     settings.gain = section["gain"].number();          // required
///     section.read("steps", settings.steps);             // optional: the default stays
///     for (const JsonReader& item : section["items"].list("item"))   // places "item 1", "item 2"...
class JsonReader {
public:
    /// Gives the bytes of the file that a "file" key names, or throws InputError.
    using FileSource = std::function<std::shared_ptr<const std::string>(const std::string& path)>;

    /// The root of a document. Throws InputError naming the line of a syntax error, a key given twice, or nesting past
    /// limits::jsonDepth.
    [[nodiscard]] static JsonReader parse(std::string_view text, FileSource files = {});

    // Of an object
    [[nodiscard]] JsonReader operator[](const std::string& key) const;
    [[nodiscard]] std::optional<JsonReader> find(const std::string& key) const;
    [[nodiscard]] bool has(const std::string& key) const { return find(key).has_value(); }
    /// The keys that nobody has asked for so far.
    [[nodiscard]] std::vector<std::string> unreadKeys() const;

    /// Each leaves `value` as it is when the key is absent.
    void read(const std::string& key, double& value) const;
    void read(const std::string& key, std::optional<double>& value) const;
    void read(const std::string& key, std::size_t& value) const;
    void read(const std::string& key, bool& value) const;
    void read(const std::string& key, std::string& value) const;
    void read(const std::string& key, std::vector<double>& values) const;
    void read(const std::string& key, std::vector<std::string>& values) const;
    template <typename Enum>
    void read(const std::string& key, Enum& value, const JsonNames<Enum>& names) const {
        if (const auto found = find(key))
            value = found->choice(names);
    }

    /// The name and bytes of the file that this object's "file" key names, as Attachments::add wrote it, and the
    /// options under those of `optionKeys` that are present. `format` and `warnings` are left for its reader to fill.
    [[nodiscard]] ImportedFile importedFile(const std::vector<std::string>& optionKeys = {}) const;

    // Of a value
    [[nodiscard]] double number() const;
    [[nodiscard]] std::uint64_t wholeNumber() const;
    /// A story, mode or channel, which the file counts from 1, as an index from 0.
    [[nodiscard]] std::size_t index() const;
    [[nodiscard]] bool flag() const;
    [[nodiscard]] std::string text() const;
    /// A list of numbers, or one number as a list of one.
    [[nodiscard]] std::vector<double> numbers() const;
    [[nodiscard]] Parameter parameter() const;
    /// The items of a list of at most `limit`, whose places read "`noun` 1", "`noun` 2"...
    [[nodiscard]] std::vector<JsonReader> list(const std::string& noun, std::size_t limit = 1'000'000) const;
    template <typename Enum>
    [[nodiscard]] Enum choice(const JsonNames<Enum>& names) const {
        std::vector<std::string> spellings;
        for (const auto& entry : names)
            spellings.push_back(entry.first);
        return names[oneOf(spellings)].second;
    }
    /// Which of the words the value is.
    [[nodiscard]] std::size_t oneOf(const std::vector<std::string>& words) const;
    [[nodiscard]] const Json& json() const { return *m_value; }

    /// For people, such as "story 3, hysteretic_damper".
    [[nodiscard]] std::string place() const;
    /// The last part of that: its key, or "story 3" in a list.
    [[nodiscard]] const std::string& label() const { return m_label; }
    /// The same item of a list, called otherwise in messages: `hazard "Kobe"` for "hazard 2".
    [[nodiscard]] JsonReader called(const std::string& label) const;
    /// Throws InputError at this place.
    [[noreturn]] void fail(const std::string& cause) const;
    void warn(const std::string& warning) const;

    /// Of the whole document: what was passed to warn(), and each key of a visited object that nobody asked for.
    [[nodiscard]] std::vector<std::string> warnings() const;

private:
    struct Document;
    JsonReader(std::shared_ptr<Document> document, const Json& value, std::string owner, std::string label, bool isKey);
    void requireObject() const;
    [[noreturn]] void failType(const std::string& wanted) const;

    std::shared_ptr<Document> m_document;
    const Json* m_value;
    std::string m_owner; ///< The place of the object that holds it.
    std::string m_label; ///< Its key, or "story 3" in a list.
    bool m_isKey;
};

} // namespace dashpot
