#include "app/cli/arguments.h"

#include "core/io/project/project_guard.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <QCommandLineParser>
#include <QDir>
#include <QFileInfo>

#include <algorithm>
#include <cmath>

namespace dashpot::cli {
namespace {

double parsedNumber(const QString& word, const std::string& option) {
    bool ok = false;
    const double value = word.trimmed().toDouble(&ok);
    if (!ok || !std::isfinite(value))
        throw InputError("--" + option, sentence("\"{}\" is not a number", word.toStdString()));
    return value;
}

QString pathApartFrom(const QString& path, const QStringList& inputs, const std::string& option) {
    const QString existing = QFileInfo(path).canonicalFilePath();
    for (const QString& input : inputs)
        if (!existing.isEmpty() && existing == QFileInfo(input).canonicalFilePath())
            throw InputError("--" + option,
                             sentence("\"{}\" is the file that is being read: give another name", path.toStdString()));
    return path;
}

} // namespace

Arguments::Arguments(const QStringList& words, const std::string& operand, const std::vector<Option>& options) {
    QCommandLineParser parser;
    for (const Option& option : options)
        parser.addOption({QString::fromStdString(option.name), {}, QString::fromStdString(option.value)});
    if (!parser.parse(QStringList{"dashpot-cli"} + words))
        throw InputError("", sentence("{} See --help.", parser.errorText().toStdString()));
    const QStringList files = parser.positionalArguments();
    if (files.isEmpty() || (files.size() > 1 && !operand.ends_with("...")))
        throw InputError("", sentence("give one {} file, not {}. See --help.", operand, files.size()));
    m_file = files.front();
    m_files = files;
    if (operand.ends_with("..."))
        m_inputs = files;
    for (const Option& option : options) {
        const QString name = QString::fromStdString(option.name);
        if (!parser.isSet(name)) {
            if (option.required)
                throw InputError("--" + option.name, sentence("this option is required ({})", option.help));
            continue;
        }
        const QStringList values = option.value.empty() ? QStringList{""} : parser.values(name);
        if (values.size() > 1)
            throw InputError("--" + option.name, sentence("give this option once"));
        m_values[option.name] = values.front().toStdString();
    }
}

std::string Arguments::text(const std::string& name, const std::string& fallback) const {
    return has(name) ? m_values.at(name) : fallback;
}

QString Arguments::projectOutputPath(const std::string& name) const {
    const bool readsProject = isProjectFile(m_file);
    QString target = pathApartFrom(path(name), readsProject ? m_inputs : m_inputs + QStringList{m_file}, name);
    m_outputs << target;
    if (QFileInfo(target).canonicalFilePath() != QFileInfo(m_file).canonicalFilePath())
        if (const std::optional<QString> backup = keepBackup(target))
            m_warnings.push_back(sentence("{} already existed and was replaced. A backup of it is kept as {}.",
                                          target.toStdString(), backup->toStdString()));
    return target;
}

QString Arguments::checkedOutput(const QString& path, const std::string& option) const {
    m_outputs << pathApartFrom(path, m_inputs + QStringList{m_file}, option);
    requireNoProjectAt(path);
    return path;
}

QString Arguments::outputPath(const std::string& name) const {
    return checkedOutput(path(name), name);
}

QString Arguments::outputPathIn(const std::string& name, const QString& file) const {
    return checkedOutput(QDir(path(name)).filePath(file), name);
}

bool Arguments::isOutput(const std::string& place) const {
    const QString path = QDir::fromNativeSeparators(QString::fromStdString(place));
    return std::any_of(m_outputs.begin(), m_outputs.end(),
                       [&](const QString& output) {
                           const QString given = QDir::fromNativeSeparators(output);
                           return given == path || given.startsWith(path + '/');
                       }) &&
           !place.empty();
}

std::optional<double> Arguments::number(const std::string& name) const {
    if (!has(name))
        return std::nullopt;
    return parsedNumber(QString::fromStdString(text(name)), name);
}

std::optional<std::size_t> Arguments::wholeNumber(const std::string& name) const {
    const std::optional<double> value = number(name);
    if (!value)
        return std::nullopt;
    if (*value < 0 || *value > 1e15 || *value != std::floor(*value))
        throw InputError("--" + name, sentence("\"{}\" is not a whole number of 0 or more", text(name)));
    return static_cast<std::size_t>(*value);
}

std::vector<double> Arguments::numbers(const std::string& name) const {
    std::vector<double> values;
    if (has(name))
        for (const QString& word : QString::fromStdString(text(name)).split(','))
            values.push_back(parsedNumber(word, name));
    return values;
}

void Arguments::warn(const std::vector<std::string>& warnings) {
    m_warnings.insert(m_warnings.end(), warnings.begin(), warnings.end());
}

} // namespace dashpot::cli
