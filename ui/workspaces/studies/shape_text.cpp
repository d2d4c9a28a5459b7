#include "ui/workspaces/studies/shape_text.h"

#include "core/analysis/linear/story_list.h"
#include "core/io/text/decoding.h"
#include "core/io/text/typed_number.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <QRegularExpression>
#include <QStringList>

#include <set>

namespace dashpot::ui {
namespace {

QString narrowText(const QString& text) {
    return QString::fromStdString(narrowed(text.toStdString())).trimmed();
}

} // namespace

QString storyListText(const std::vector<std::size_t>& stories) {
    QStringList runs;
    for (const std::string& run : storyRuns(stories, "-"))
        runs << QString::fromStdString(run);
    return runs.join(", ");
}

std::vector<std::size_t> readStoryList(const QString& text, std::size_t storyCount) {
    static const QRegularExpression dash(R"(\s*[-~–]\s*)");
    static const QRegularExpression separator(R"([\s,;、]+)");
    static const QRegularExpression run(R"(^(\d{1,6})(?:-(\d{1,6}))?$)");
    std::set<std::size_t> stories;
    for (const QString& word : narrowText(text).replace(dash, "-").split(separator, Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = run.match(word);
        const std::size_t first = match.captured(1).toUInt();
        const std::size_t last = match.captured(match.lastCapturedIndex()).toUInt();
        if (first < 1 || last < first || last > storyCount)
            throw InputError("", sentence("\"{}\" is not a story or an ascending range of stories from 1 to {}",
                                          excerpt(word.toStdString()), storyCount));
        for (std::size_t story = first; story <= last; ++story)
            stories.insert(story - 1);
    }
    return {stories.begin(), stories.end()};
}

QString numberListText(const std::vector<double>& values) {
    QStringList words;
    for (const double value : values)
        words << QString::fromStdString(fmt::format("{}", value));
    return words.join(' ');
}

std::vector<double> readNumberList(const QString& text) {
    static const QRegularExpression separator(R"((?:,\s|[\s;])+)");
    std::vector<double> values;
    for (const QString& word : narrowText(text).split(separator, Qt::SkipEmptyParts)) {
        if (word.contains(','))
            throw InputError("", sentence("\"{}\" may be one number or several; separate numbers with spaces, and "
                                          "write decimals with a point",
                                          excerpt(word.toStdString())));
        const std::optional<double> value = parseNumber(word.toStdString());
        if (!value)
            throw InputError("", sentence("\"{}\" is not a number", excerpt(word.toStdString())));
        values.push_back(*value);
    }
    return values;
}

QString constraintsText(const std::vector<ShapeConstraint>& rows) {
    QStringList lines;
    for (const ShapeConstraint& row : rows)
        lines << numberListText(row.coefficients) +
                     (row.prescribed.empty() ? "" : " = " + numberListText(row.prescribed));
    return lines.join('\n');
}

std::vector<ShapeConstraint> readConstraints(const QString& text) {
    std::vector<ShapeConstraint> rows;
    for (const QString& line : narrowText(text).split('\n')) {
        if (line.trimmed().isEmpty())
            continue;
        try {
            rows.push_back({readNumberList(line.section('=', 0, 0)), readNumberList(line.section('=', 1))});
        } catch (const InputError& error) {
            throw error.within(sentence("constraint row {}", rows.size() + 1));
        }
    }
    return rows;
}

} // namespace dashpot::ui
