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
    [[nodiscard]] bool has(const std::string& name) const { return m_values.contains(name); }
    [[nodiscard]] std::string text(const std::string& name, const std::string& fallback = {}) const;
    [[nodiscard]] QString path(const std::string& name) const { return QString::fromStdString(text(name)); }
    /// Names a file that is read besides file(), so that nothing is written over it.
    void noteInput(const QString& path) { m_inputs << path; }
    /// A path to save the project to. Throws InputError if it is an input other than the project itself.
    [[nodiscard]] QString projectOutputPath(const std::string& name) const;
    /// A path to write something of another kind to. Throws InputError if it is any file that is being read.
    [[nodiscard]] QString outputPath(const std::string& name) const;
    [[nodiscard]] std::optional<double> number(const std::string& name) const;
    [[nodiscard]] std::optional<std::size_t> wholeNumber(const std::string& name) const;
    /// Separated by commas. Empty when the option is absent.
    [[nodiscard]] std::vector<double> numbers(const std::string& name) const;

    /// Adds to the warnings that are printed when the command succeeds.
    void warn(const std::vector<std::string>& warnings);
    [[nodiscard]] const std::vector<std::string>& warnings() const { return m_warnings; }

private:
    QString m_file;
    QStringList m_inputs;
    std::map<std::string, std::string> m_values;
    std::vector<std::string> m_warnings;
};

} // namespace dashpot::cli
