#include "core/io/project/json_text.h"

#include "core/model/constants.h"
#include "core/model/text.h"

#include <QStringDecoder>

#include <set>

namespace dashpot {
namespace {

constexpr std::size_t mostJsonKeys = 1000; // Keys are looked up in order, so this bounds the time.
constexpr std::size_t mostJsonValues = 30'000'000;

/// The slips of hand-written files, in plainer words than the parser's `detail`. `after` starts where it stopped.
std::string syntaxCause(std::string_view before, std::string_view after, const std::string& detail) {
    if (detail.find("UTF-8") != std::string::npos)
        return sentence("the text is not in UTF-8: save the file again with that encoding");
    const std::size_t last = before.find_last_not_of(" \t\r\n");
    if ((after.starts_with('}') || after.starts_with(']')) && last != std::string_view::npos && before[last] == ',')
        return sentence("this is not valid JSON: remove the comma before the closing bracket");
    if (after.starts_with("//") || after.starts_with("/*") || after.starts_with('#'))
        return sentence("this is not valid JSON: comments are not allowed");
    return sentence("this is not valid JSON: {}", detail);
}

/// Goes through the text before a tree is built, to refuse what would be too deep, too large or ambiguous.
class JsonScreen final : public nlohmann::json_sax<Json> {
public:
    explicit JsonScreen(std::string_view text) : m_text(text) {}

    bool null() override { return count(); }
    bool boolean(bool) override { return count(); }
    bool number_integer(number_integer_t) override { return count(); }
    bool number_unsigned(number_unsigned_t) override { return count(); }
    bool number_float(number_float_t, const string_t&) override { return count(); }
    bool string(string_t&) override { return count(); }
    bool binary(binary_t&) override { return count(); }
    bool start_object(std::size_t) override { return enter(false); }
    bool start_array(std::size_t) override { return enter(true); }
    bool end_object() override { return leave(); }
    bool end_array() override { return leave(); }

    bool key(string_t& name) override {
        Level& level = m_levels.back();
        if (!level.keys.insert(name).second)
            throw InputError(place(m_levels.size() - 1), sentence("the key \"{}\" is given twice", name));
        if (level.keys.size() > mostJsonKeys)
            throw InputError(place(m_levels.size() - 1), sentence("it exceeds the limit of {} keys", mostJsonKeys));
        level.key = name;
        return true;
    }

    bool parse_error(std::size_t position, const std::string&, const nlohmann::detail::exception& error) override {
        const std::string_view before = m_text.substr(0, position > 0 ? position - 1 : 0);
        const std::string message = error.what();
        const std::size_t dash = message.find(" - ");
        const std::size_t start = dash == std::string::npos ? message.find("] ") + 2 : dash + 3;
        const std::string detail = QString::fromStdString(message.substr(start, 160)).toStdString();
        std::string where = sentence("line {}", std::count(before.begin(), before.end(), '\n') + 1);
        if (const std::string inside = place(m_levels.size()); !inside.empty())
            where += sentence(" (near {})", inside);
        throw InputError(where, syntaxCause(before, m_text.substr(std::min(before.size(), m_text.size())), detail));
    }

private:
    struct Level {
        bool isList = false;
        std::size_t items = 0;
        std::string key;
        std::set<std::string> keys;
    };

    bool count() {
        if (++m_values > mostJsonValues)
            throw InputError("", sentence("the JSON exceeds the limit of {} values", mostJsonValues));
        if (!m_levels.empty())
            ++m_levels.back().items;
        return true;
    }
    bool enter(bool isList) {
        count();
        if (m_levels.size() == limits::jsonDepth)
            throw InputError("", sentence("the JSON exceeds the limit of {} levels of nesting", limits::jsonDepth));
        m_levels.push_back({isList});
        return true;
    }
    bool leave() {
        static const std::map<std::string, std::size_t> longest{
            {"building, stories", limits::stories}, {"hazards", limits::hazards}, {"layouts", limits::layouts}};
        if (const Level& level = m_levels.back(); level.isList && level.items > limits::layouts) {
            const std::string list = place(m_levels.size() - 1);
            if (const auto limit = longest.find(list); limit != longest.end() && level.items > limit->second)
                throw InputError(list, sentence("{} {} exceed the limit of {}", level.items,
                                                m_levels[m_levels.size() - 2].key, limit->second));
        }
        m_levels.pop_back();
        return true;
    }
    [[nodiscard]] std::string place(std::size_t depth) const {
        std::string path;
        for (std::size_t i = 0; i < depth; ++i)
            if (m_levels[i].isList)
                path += sentence(" {}", std::max<std::size_t>(m_levels[i].items, 1));
            else if (!m_levels[i].key.empty())
                path += (path.empty() ? "" : ", ") + m_levels[i].key;
        return path;
    }

    std::string_view m_text;
    std::vector<Level> m_levels;
    std::size_t m_values = 0;
};

bool holdsObject(const Json& value) {
    return std::any_of(value.begin(), value.end(), [](const Json& item) { return item.is_object(); });
}

bool fitsOneLine(const Json& value) {
    if (value.is_array())
        return !holdsObject(value);
    return std::all_of(value.begin(), value.end(),
                       [](const Json& item) { return !item.is_array() || !holdsObject(item); });
}

void appendJson(std::string& text, const Json& value, const std::string& key, std::size_t depth) {
    if (value.is_number_float() && !std::isfinite(value.get<double>()))
        throw InputError("", sentence("{} is not a finite number, so it cannot be saved", key), key);
    if (!value.is_structured() || value.empty()) {
        text += value.dump(-1, ' ', false, Json::error_handler_t::replace);
        return;
    }
    const bool oneLine = depth > 0 && fitsOneLine(value);
    const std::string indent = "\n" + std::string(2 * depth + 2, ' ');
    text += value.is_array() ? '[' : '{';
    for (auto item = value.begin(); item != value.end(); ++item) {
        if (item != value.begin())
            text += oneLine ? ", " : ",";
        if (!oneLine)
            text += indent;
        if (value.is_object()) {
            appendJson(text, item.key(), key, depth);
            text += ": ";
        }
        appendJson(text, *item, value.is_object() ? item.key() : key, depth + 1);
    }
    if (!oneLine)
        text += indent.substr(0, indent.size() - 2);
    text += value.is_array() ? ']' : '}';
}

} // namespace

Json parseJson(std::string_view text) {
    std::string converted;
    if (text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF")) {
        QStringDecoder decoder(QStringDecoder::Utf16);
        converted = QString(decoder(QByteArrayView(text.data(), static_cast<qsizetype>(text.size())))).toStdString();
        text = converted;
    }
    if (text.find_first_not_of(" \t\r\n") == std::string_view::npos)
        throw InputError("", sentence("the file is empty"));
    JsonScreen screen(text);
    Json::sax_parse(text.begin(), text.end(), &screen);
    return Json::parse(text.begin(), text.end());
}

std::string formatJson(const Json& document) {
    std::string text;
    appendJson(text, document, "", 0);
    return text + "\n";
}

} // namespace dashpot
