#include "core/io/project/project_section.h"

#include "core/model/text.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace dashpot {
namespace {

/// A name that every file system accepts, and that cannot lead out of its folder.
std::string portableFileName(const std::string& name) {
    static const QRegularExpression unsafe(R"([\x00-\x1f<>:"/\\|?*]|[. ]$|^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$)))",
                                           QRegularExpression::CaseInsensitiveOption);
    const QString portable = QString::fromUtf8(QString::fromStdString(name).right(60).toUtf8()).replace(unsafe, "_");
    return portable.isEmpty() ? "file" : portable.toStdString();
}

Json parameterJson(double value) {
    if (value == std::floor(value) && std::abs(value) < 1e9)
        return static_cast<std::int64_t>(value);
    return value;
}

} // namespace

// The folder is named after the content. Saving then never overwrites a file that the last saved project refers to.
void Attachments::add(Json& object, const ImportedFile& file) {
    if (!file.bytes)
        throw InputError(file.name, sentence("the project does not contain this file's data, so it cannot be saved"));
    const QByteArrayView bytes(file.bytes->data(), static_cast<qsizetype>(file.bytes->size()));
    const QByteArray digest = QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().left(16);
    const std::string name = portableFileName(file.name);
    const std::string path = m_folder + "/" + digest.toStdString() + "/" + name;
    if (std::none_of(m_files.begin(), m_files.end(), [&](const File& other) { return other.path == path; }))
        m_files.push_back({path, file.bytes});
    object["file"] = path;
    writeUnless(object, "file_name", file.name, name);
    writeParameters(object, file.options);
}

void writeParameters(Json& object, const Parameters& parameters) {
    for (const auto& [key, value] : parameters)
        if (const auto* number = std::get_if<double>(&value))
            object[key] = parameterJson(*number);
        else if (const auto* text = std::get_if<std::string>(&value))
            object[key] = *text;
        else
            object[key] = std::get<std::vector<double>>(value);
}

} // namespace dashpot
