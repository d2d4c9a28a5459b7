#include "core/io/project/project_file.h"

#include "core/io/files.h"
#include "core/io/project/detail/format_version.h"
#include "core/io/project/json_text.h"
#include "core/io/project/project_section.h"
#include "core/io/zip.h"
#include "core/model/constants.h"
#include "core/model/text.h"

#include <QDir>

namespace dashpot {
namespace {

const std::string projectEntryName = "project.json";

using SharedBytes = std::shared_ptr<const std::string>;

std::vector<ProjectSection> orderedSections() {
    std::vector<ProjectSection> sections = projectSections();
    std::stable_sort(sections.begin(), sections.end(), [](const auto& a, const auto& b) { return a.order < b.order; });
    return sections;
}

void requireOurFormat(const JsonReader& root) {
    if (!root.json().is_object() || !root.has("format") || root["format"].json() != "dashpot")
        throw InputError("", sentence("this is not a Dashpot project: it needs exactly \"format\": \"dashpot\""),
                         "format");
    const std::uint64_t version = root["version"].index() + 1;
    if (version > detail::newestFormatVersion)
        throw InputError("",
                         sentence("the file is of version {}, which is newer than this program reads (version {}): "
                                  "update Dashpot",
                                  version, detail::newestFormatVersion),
                         "version");
}

LoadedProject readProjectJson(std::string_view text, JsonReader::FileSource files) {
    const JsonReader root = JsonReader::parse(text, std::move(files));
    requireOurFormat(root);
    if (!root.json().contains("frame"))
        std::ignore = root["building"];
    Project project;
    for (const ProjectSection& section : orderedSections())
        if (const auto value = root.find(section.key))
            section.read(*value, project);
    validate(project);
    return {std::move(project), root.warnings()};
}

/// project.json lies at the top, or in one folder if the user packed the archive anew. Gives that folder.
std::string projectFolderIn(const std::map<std::string, SharedBytes>& entries) {
    if (entries.contains(projectEntryName))
        return {};
    std::vector<std::string> folders;
    for (const auto& entry : entries)
        if (entry.first.ends_with("/" + projectEntryName))
            folders.push_back(entry.first.substr(0, entry.first.size() - projectEntryName.size()));
    if (folders.size() != 1)
        throw InputError("", sentence("this zip archive is not a Dashpot project: it has no {}", projectEntryName));
    return folders.front();
}

LoadedProject readProjectArchive(std::string_view bytes) {
    const auto normal = [](const std::string& path) {
        return QDir::cleanPath(QString::fromStdString(path).replace('\\', '/'))
            .normalized(QString::NormalizationForm_C)
            .toStdString();
    };
    std::map<std::string, SharedBytes> entries;
    for (ZipEntry& entry : readZip(bytes))
        entries[normal(entry.name)] = std::make_shared<const std::string>(std::move(entry.bytes));
    const std::string folder = projectFolderIn(entries);
    const auto entryBytes = [&](const std::string& path) {
        const auto found = entries.find(normal(folder + path));
        if (found == entries.end())
            throw InputError(sentence("entry \"{}\"", path), sentence("the archive does not contain it"), "file");
        return found->second;
    };
    try {
        return readProjectJson(*entryBytes(projectEntryName), entryBytes);
    } catch (const InputError& error) {
        throw error.within(projectEntryName);
    }
}

/// Reads the files that a plain JSON project names, each once.
class FolderFiles {
public:
    explicit FolderFiles(const QDir& folder) : m_folder(folder) {}

    SharedBytes operator()(const std::string& name) {
        QString path = m_folder.filePath(QString::fromStdString(name));
        if (!QFileInfo::exists(path)) // The project may have been written on Windows.
            path = m_folder.filePath(QString::fromStdString(name).replace('\\', '/'));
        SharedBytes& bytes = m_read[path];
        if (!bytes) {
            bytes = std::make_shared<const std::string>(readFile(path));
            m_total += bytes->size();
        }
        if (m_total > limits::unpackedBytes)
            throw InputError(
                name, sentence("the project's files exceed the limit of {} GB in total", limits::unpackedBytes >> 30));
        return bytes;
    }

    [[nodiscard]] std::vector<QString> paths() const {
        std::vector<QString> all;
        for (const auto& entry : m_read)
            all.push_back(entry.first);
        return all;
    }

private:
    QDir m_folder;
    std::map<QString, SharedBytes> m_read;
    std::size_t m_total = 0;
};

std::string projectJsonText(const Project& project, Attachments& attachments) {
    validate(project);
    Json root = {{"format", "dashpot"}, {"version", 1}};
    for (const ProjectSection& section : orderedSections())
        if (Json value = section.write(project, attachments); !value.is_null())
            root[section.key] = std::move(value);
    root["version"] = detail::formatVersionOf(root);
    return formatJson(root);
}

/// Whether a run of zero bytes stands where a project has none: anywhere in JSON, or at the end of an archive.
bool isZeroFilled(std::string_view bytes) {
    const std::string zeros(std::min<std::size_t>(bytes.size(), 64), '\0');
    const bool json = bytes.substr(0, 8).find('{') != std::string_view::npos;
    return !bytes.empty() && (bytes.starts_with(zeros) || ((json || isZip(bytes)) && bytes.ends_with(zeros)) ||
                              (json && bytes.find(zeros) != std::string_view::npos));
}

void saveAsPlainJson(const Project& project, const QString& path) {
    const QFileInfo target(path);
    Attachments attachments((target.completeBaseName() + ".files").toStdString());
    const std::string text = projectJsonText(project, attachments);
    const QDir folder = target.dir();
    if (folder.exists()) // Else the last step names the missing folder.
        for (const Attachments::File& file : attachments.files()) {
            const QFileInfo copy(folder.filePath(QString::fromStdString(file.path)));
            makeFolder(copy.path());
            writeFile(copy.filePath(), *file.bytes);
        }
    writeFile(path, text);
}

} // namespace

LoadedProject loadProject(const QString& path) {
    const std::string bytes = readFile(path);
    const std::string name = QDir::toNativeSeparators(path).toStdString();
    try {
        FolderFiles files(QFileInfo(path).dir());
        LoadedProject loaded = isZip(bytes) ? readProjectArchive(bytes) : readProjectJson(bytes, std::ref(files));
        loaded.linkedFiles = files.paths();
        for (std::string& warning : loaded.warnings)
            warning = sentence("{}: {}", QFileInfo(path).fileName().toStdString(), warning);
        return loaded;
    } catch (const InputError& error) {
        if (isZeroFilled(bytes))
            throw InputError(name,
                             sentence("its content has been replaced by zero bytes, as happens after a power cut or "
                                      "on a full disk while a file is written or copied: restore it from a backup"));
        throw error.within(name);
    }
}

LoadedProject loadProjectFromBytes(std::string_view bytes) {
    return isZip(bytes) ? readProjectArchive(bytes) : readProjectJson(bytes, {});
}

std::string projectArchive(const Project& project) {
    Attachments attachments("files");
    std::vector<ZipEntry> entries{{projectEntryName, projectJsonText(project, attachments)}};
    for (const Attachments::File& file : attachments.files())
        entries.push_back({file.path, *file.bytes});
    std::string archive = writeZip(entries);
    if (archive.size() > limits::fileBytes)
        throw InputError("", sentence("the project exceeds the limit of {} MB per file, and could not be opened again",
                                      limits::fileBytes >> 20));
    return archive;
}

void saveProject(const Project& project, const QString& path) {
    if (path.endsWith(".json", Qt::CaseInsensitive))
        saveAsPlainJson(project, path);
    else
        writeFile(path, projectArchive(project));
}

} // namespace dashpot
