#pragma once

#include <QStringList>

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace dashpot::cli {

struct Option {
    std::string name;  ///< Without the dashes.
    std::string value; ///< How the help calls its value. Empty: a flag.
    std::string help;
    bool required = false;
};

/// The words after the command's name. Everything here throws InputError naming the option at fault.
class Arguments {
public:
    Arguments(const QStringList& words, const std::string& operand, const std::vector<Option>& options);

    [[nodiscard]] const QString& file() const { return m_file; }
    /// All of them, for a command whose operand ends in "...".
    [[nodiscard]] const QStringList& files() const { return m_files; }
    [[nodiscard]] bool has(const std::string& name) const { return m_values.contains(name); }
    [[nodiscard]] std::string text(const std::string& name, const std::string& fallback = {}) const;
    [[nodiscard]] QString path(const std::string& name) const { return QString::fromStdString(text(name)); }
    /// Names a file that is read besides file(), so that nothing is written over it.
    void noteInput(const QString& path) { m_inputs << path; }
    /// A path to save the project to. Throws InputError if it is an input other than the project itself. Any other
    /// file there is copied to a backup, with a warning, so ask for the path just before saving.
    [[nodiscard]] QString projectOutputPath(const std::string& name) const;
    /// A path to write something of another kind to. Throws InputError if it is a project, or any file that is
    /// being read.
    [[nodiscard]] QString outputPath(const std::string& name) const;
    /// The same for a file in the folder that the option names.
    [[nodiscard]] QString outputPathIn(const std::string& name, const QString& file) const;
    /// Whether an error's place is a path that one of those gave, or a folder on the way to it.
    [[nodiscard]] bool isOutput(const std::string& place) const;
    [[nodiscard]] std::optional<double> number(const std::string& name) const;
    [[nodiscard]] std::optional<std::size_t> wholeNumber(const std::string& name) const;
    /// Separated by commas. Empty when the option is absent.
    [[nodiscard]] std::vector<double> numbers(const std::string& name) const;

    /// Adds to the warnings that are printed when the command succeeds.
    void warn(const std::vector<std::string>& warnings);
    [[nodiscard]] const std::vector<std::string>& warnings() const { return m_warnings; }

private:
    [[nodiscard]] QString checkedOutput(const QString& path, const std::string& option) const;

    QString m_file;
    QStringList m_files;
    QStringList m_inputs;
    std::map<std::string, std::string> m_values;
    mutable QStringList m_outputs;
    mutable std::vector<std::string> m_warnings;
};

} // namespace dashpot::cli
