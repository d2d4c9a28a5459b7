#include "core/io/project/json_reader.h"

#include "core/io/project/json_text.h"
#include "core/model/text.h"

#include <QString>

#include <unordered_set>

namespace dashpot {
namespace {

std::string joinPlaces(const std::string& outer, const std::string& inner) {
    return outer.empty() || inner.empty() ? outer + inner : outer + ", " + inner;
}

std::string describeJson(const Json& value) {
    if (value.is_array())
        return sentence("a list");
    if (value.is_object())
        return sentence("an object");
    const QString text = QString::fromStdString(value.dump());
    return (text.size() > 40 ? text.left(40) + "…" : text).toStdString();
}

} // namespace

struct JsonReader::Document {
    Json root;
    FileSource files;
    std::unordered_set<const Json*> asked;
    std::vector<const Json*> objects; ///< Those that were looked into, in that order.
    std::map<const Json*, std::string> places;
    std::vector<std::string> warnings;
};

JsonReader::JsonReader(std::shared_ptr<Document> document, const Json& value, std::string owner, std::string label,
                       bool isKey)
    : m_document(std::move(document)), m_value(&value), m_owner(std::move(owner)), m_label(std::move(label)),
      m_isKey(isKey) {}

JsonReader JsonReader::parse(std::string_view text, FileSource files) {
    auto document = std::make_shared<Document>();
    document->root = parseJson(text);
    document->files = std::move(files);
    return {document, document->root, "", "", false};
}

void JsonReader::requireObject() const {
    if (!m_value->is_object())
        failType(sentence("an object in {{ }}"));
    if (m_document->places.insert_or_assign(m_value, place()).second)
        m_document->objects.push_back(m_value);
}

std::optional<JsonReader> JsonReader::find(const std::string& key) const {
    requireObject();
    const auto found = m_value->find(key);
    if (found == m_value->end())
        return std::nullopt;
    m_document->asked.insert(&*found);
    if (found->is_null())
        return std::nullopt;
    return JsonReader(m_document, *found, place(), key, true);
}

std::vector<std::string> JsonReader::unreadKeys() const {
    requireObject();
    std::vector<std::string> keys;
    for (const auto& item : m_value->items())
        if (!m_document->asked.contains(&item.value()))
            keys.push_back(item.key());
    return keys;
}

JsonReader JsonReader::operator[](const std::string& key) const {
    std::optional<JsonReader> found = find(key);
    if (found)
        return std::move(*found);
    std::string others;
    for (const auto& item : m_value->items())
        if (item.key() != key && others.size() < 200)
            others += (others.empty() ? "" : ", ") + item.key();
    throw InputError(place(),
                     others.empty() ? sentence("{} is missing", key)
                                    : sentence("{} is missing (the keys here are {})", key, others),
                     key);
}

void JsonReader::read(const std::string& key, double& value) const {
    if (const auto found = find(key))
        value = found->number();
}

void JsonReader::read(const std::string& key, std::optional<double>& value) const {
    if (const auto found = find(key))
        value = found->number();
}

void JsonReader::read(const std::string& key, std::size_t& value) const {
    if (const auto found = find(key))
        value = found->wholeNumber();
}

void JsonReader::read(const std::string& key, bool& value) const {
    if (const auto found = find(key))
        value = found->flag();
}

void JsonReader::read(const std::string& key, std::string& value) const {
    if (const auto found = find(key))
        value = found->text();
}

void JsonReader::read(const std::string& key, std::vector<double>& values) const {
    if (const auto found = find(key))
        values = found->numbers();
}

void JsonReader::read(const std::string& key, std::vector<std::string>& values) const {
    const auto found = find(key);
    if (!found)
        return;
    values.clear();
    for (const JsonReader& item : found->list(sentence("{}, item", key)))
        values.push_back(item.text());
}

ImportedFile JsonReader::importedFile(const std::vector<std::string>& optionKeys) const {
    const JsonReader key = (*this)["file"];
    const std::string path = key.text();
    if (path.empty() || path.find('\0') != std::string::npos)
        key.failType(sentence("the name of a file"));
    ImportedFile file;
    file.name = path.substr(path.find_last_of("/\\") + 1);
    read("file_name", file.name);
    for (const std::string& option : optionKeys)
        if (const auto found = find(option))
            file.options[option] = found->parameter();
    if (!m_document->files)
        key.fail(sentence("the file \"{}\" cannot be reached from here", path));
    try {
        file.bytes = m_document->files(path);
    } catch (const InputError& error) {
        throw error.within(place());
    }
    return file;
}

double JsonReader::number() const {
    if (!m_value->is_number())
        failType(sentence("a number"));
    return m_value->get<double>();
}

std::uint64_t JsonReader::wholeNumber() const {
    if (m_value->is_number_unsigned())
        return m_value->get<std::uint64_t>();
    const double value = m_value->is_number() ? m_value->get<double>() : -1;
    if (value < 0 || value > 0x1p53 || value != std::floor(value))
        failType(sentence("a whole number, not negative"));
    return static_cast<std::uint64_t>(value);
}

std::size_t JsonReader::index() const {
    if (!m_value->is_number() || number() < 1 || number() > 1e9 || number() != std::floor(number()))
        failType(sentence("a whole number, counting from 1"));
    return wholeNumber() - 1;
}

bool JsonReader::flag() const {
    if (!m_value->is_boolean())
        failType(sentence("true or false"));
    return m_value->get<bool>();
}

std::string JsonReader::text() const {
    if (!m_value->is_string())
        failType(sentence("text in quotes"));
    return m_value->get<std::string>();
}

std::vector<double> JsonReader::numbers() const {
    if (m_value->is_number())
        return {number()};
    if (!m_value->is_array())
        failType(sentence("a number or a list of numbers"));
    std::vector<double> values;
    for (const Json& item : *m_value) {
        if (!item.is_number())
            JsonReader(m_document, item, place(), sentence("value {}", values.size() + 1), false)
                .failType(sentence("a number"));
        values.push_back(item.get<double>());
    }
    return values;
}

Parameter JsonReader::parameter() const {
    if (m_value->is_string())
        return text();
    if (m_value->is_array())
        return numbers();
    if (!m_value->is_number())
        failType(sentence("a number, text or a list of numbers"));
    return number();
}

std::vector<JsonReader> JsonReader::list(const std::string& noun, std::size_t limit) const {
    if (!m_value->is_array())
        failType(sentence("a list in [ ]"));
    if (m_value->size() > limit)
        fail(sentence("{} {} exceed the limit of {}", m_value->size(), m_isKey ? m_label : sentence("items"), limit));
    std::vector<JsonReader> items;
    items.reserve(m_value->size());
    for (const Json& item : *m_value)
        items.push_back(
            {m_document, item, m_isKey ? m_owner : place(), sentence("{} {}", noun, items.size() + 1), false});
    return items;
}

std::size_t JsonReader::oneOf(const std::vector<std::string>& words) const {
    std::string listed;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (m_value->is_string() && m_value->get_ref<const std::string&>() == words[i])
            return i;
        listed += (i == 0 ? "\"" : ", \"") + words[i] + "\"";
    }
    failType(sentence("one of {}", listed));
}

std::string JsonReader::place() const {
    return joinPlaces(m_owner, m_label);
}

JsonReader JsonReader::called(const std::string& label) const {
    return {m_document, *m_value, m_owner, label, false};
}

void JsonReader::fail(const std::string& cause) const {
    if (m_isKey && !m_value->is_object())
        throw InputError(m_owner.empty() ? m_label : m_owner, cause, m_label);
    throw InputError(place(), cause);
}

void JsonReader::failType(const std::string& wanted) const {
    const std::string cause =
        sentence("{} must be {}, but is {}", m_isKey ? m_label : sentence("it"), wanted, describeJson(*m_value));
    throw m_isKey ? InputError(m_owner, cause, m_label) : InputError(place(), cause);
}

void JsonReader::warn(const std::string& warning) const {
    m_document->warnings.emplace_back(InputError(place(), warning).what());
}

std::vector<std::string> JsonReader::warnings() const {
    std::vector<std::string> all = m_document->warnings;
    for (const Json* object : m_document->objects)
        for (const auto& item : object->items())
            if (!m_document->asked.contains(&item.value()))
                all.emplace_back(
                    InputError(m_document->places[object], sentence("the unknown key \"{}\" is ignored", item.key()))
                        .what());
    return all;
}

} // namespace dashpot
