#include "core/io/text/pattern.h"

#include <QRegularExpression>

#include <map>
#include <mutex>
#include <stdexcept>

namespace dashpot {
namespace {

const QRegularExpression& compiledPattern(const std::string& pattern) {
    static std::mutex mutex;
    static std::map<std::string, QRegularExpression> known;
    const std::scoped_lock lock(mutex);
    const auto [entry, isNew] = known.try_emplace(pattern);
    if (isNew) {
        const QString number = QStringLiteral(R"(([-+]?+(?:\d++\.?+\d*+|\.\d++)(?:[eEdD][-+]?\d++)?+))");
        entry->second = QRegularExpression(QString::fromStdString(pattern).replace(QStringLiteral("NUMBER"), number),
                                           QRegularExpression::MultilineOption);
        if (!entry->second.isValid())
            throw std::logic_error("invalid pattern: " + pattern);
    }
    return entry->second;
}

QString subjectOf(std::string_view text) {
    return QString::fromUtf8(text.empty() ? "" : text.data(), static_cast<qsizetype>(text.size()));
}

Captures capturesOf(const QRegularExpressionMatch& match) {
    Captures captures;
    for (int i = 0; match.hasMatch() && i <= match.regularExpression().captureCount(); ++i)
        captures.push_back(match.captured(i).toStdString());
    return captures;
}

} // namespace

Captures firstMatch(std::string_view text, const std::string& pattern) {
    return capturesOf(compiledPattern(pattern).match(subjectOf(text)));
}

std::vector<Captures> allMatches(std::string_view text, const std::string& pattern) {
    std::vector<Captures> all;
    for (auto matches = compiledPattern(pattern).globalMatch(subjectOf(text)); matches.hasNext();)
        all.push_back(capturesOf(matches.next()));
    return all;
}

bool hasMatch(std::string_view text, const std::string& pattern) {
    return compiledPattern(pattern).match(subjectOf(text)).hasMatch();
}

std::string withMatchesReplaced(std::string_view text, const std::string& pattern, const char* by) {
    return subjectOf(text).replace(compiledPattern(pattern), QString::fromUtf8(by)).toStdString();
}

} // namespace dashpot
