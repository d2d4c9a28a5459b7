#pragma once

#include "core/io/project/json_reader.h"
#include "core/model/project.h"

namespace dashpot {

/// The imported files of a project that is being saved.
class Attachments {
public:
    struct File {
        std::string path; ///< As the JSON names it.
        std::shared_ptr<const std::string> bytes;
    };

    explicit Attachments(std::string folder) : m_folder(std::move(folder)) {}

    /// Has the file saved with the project, and puts "file" and each of its options into `object`.
    /// JsonReader::importedFile reads them back.
    void add(Json& object, const ImportedFile& file);

    [[nodiscard]] const std::vector<File>& files() const { return m_files; }

private:
    std::string m_folder;
    std::vector<File> m_files;
};

/// One top-level key of the project file. A section is one file, core/io/project/sections/NAME_section.cpp.
struct ProjectSection {
    std::string key;
    /// Called when the file has the key, with its value. It checks its own part: an InputError that it throws gains
    /// the file's name.
    void (*read)(const JsonReader& section, Project&) = nullptr;
    /// Null leaves the key out.
    Json (*write)(const Project&, Attachments&) = nullptr;
    /// Sections are read and written by rising order. By the default's turn, the building, hazards, layouts and goal
    /// are in the project (though not yet validated).
    int order = 100;
};

[[nodiscard]] std::vector<ProjectSection> projectSections();

/// Sets the key if there is a value.
template <typename Value>
void writeIfSet(Json& object, const char* key, const std::optional<Value>& value) {
    if (value)
        object[key] = *value;
}

/// Sets the key unless the value is the one that its absence stands for.
template <typename Value>
void writeUnless(Json& object, const char* key, const Value& value, const std::type_identity_t<Value>& usual) {
    if (value != usual)
        object[key] = value;
}

/// Sets one key for each parameter. Whole numbers are written without a fraction.
void writeParameters(Json& object, const Parameters& parameters);

/// Dampers as a layout spells them.
[[nodiscard]] Json dampersJson(const std::vector<Damper>& dampers);

} // namespace dashpot
