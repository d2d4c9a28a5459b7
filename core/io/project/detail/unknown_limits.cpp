#include "core/io/project/detail/unknown_limits.h"

#include "core/analysis/quantities/quantity.h"
#include "core/io/text/pattern.h"
#include "core/model/text.h"

#include <algorithm>
#include <cctype>
#include <numeric>
#include <utility>

namespace dashpot::detail {
namespace {

std::size_t editDistance(const std::string& from, const std::string& to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t i = 1; i < row.size(); ++i)
            diagonal = std::exchange(row[i], std::min({row[i] + 1, row[i - 1] + 1, diagonal + (letter != to[i - 1])}));
    }
    return row.back();
}

/// In lower case, without separators, and short enough to compare quickly.
std::string lettersOfKey(const std::string& key) {
    std::string letters;
    for (const char letter : key.substr(0, 80))
        if (std::isalpha(static_cast<unsigned char>(letter)) != 0)
            letters += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    return letters;
}

/// The valid key that a misspelling or another wording stands for. Nothing if the key does not look like a criterion.
std::optional<std::string> meantCriterion(const std::string& key, const std::vector<std::string>& valid) {
    const std::string letters = lettersOfKey(key);
    const auto nearestTo = [&](const std::string& word) {
        return *std::ranges::min_element(valid, {},
                                         [&](const std::string& one) { return editDistance(word, lettersOfKey(one)); });
    };
    const std::string nearest = nearestTo(letters);
    if (editDistance(letters, lettersOfKey(nearest)) <= (letters.size() > 4 ? 2 : 1))
        return nearest;
    const std::string quantity = withMatchesReplaced(letters, "limits?|lim|max(?:imum)?|allowable|story|floor", "");
    if (!hasMatch(letters, "lim|max|allowable|drift|displ|accel|ductil|residual|shear|force|moment|isolat"))
        return std::nullopt;
    for (const std::string& one : valid)
        if (quantity.size() > 3 && one.ends_with("_limit") && lettersOfKey(one).starts_with(quantity.substr(0, 8)))
            return one;
    return hasMatch(quantity, "^(?:inter)?drift|^displ") ? "limit" : nearestTo(quantity + "limit");
}

/// A remark in words is no criterion, but "1/100" is.
bool couldBeCriterion(const Json& value) {
    if (value.is_string())
        return hasMatch(value.get<std::string>().substr(0, 8), R"(^\s*[.\d])");
    return value.is_number() || value.is_structured();
}

} // namespace

std::vector<UnknownLimit> readUnknownLimits(const JsonReader& object, const std::vector<std::string>& otherCriteria) {
    std::vector<std::string> valid{"limit", "limit_fraction"};
    for (const ResponseQuantity& quantity : responseQuantities())
        if (!quantity.limitKey.empty())
            valid.push_back(quantity.limitKey + "_limit");
    valid.insert(valid.end(), otherCriteria.begin(), otherCriteria.end());
    std::vector<UnknownLimit> limits;
    for (const std::string& key : object.unreadKeys())
        if (const auto meant = couldBeCriterion(object.json().at(key)) ? meantCriterion(key, valid) : std::nullopt) {
            limits.push_back({key, object[key].json().dump(), *meant});
            object.warn(
                sentence("the unknown key \"{}\" is not checked; the nearest valid key is \"{}\"", key, *meant));
        }
    return limits;
}

void writeUnknownLimits(Json& object, const std::vector<UnknownLimit>& limits) {
    for (const UnknownLimit& limit : limits)
        object[limit.key] = Json::parse(limit.value);
}

} // namespace dashpot::detail
