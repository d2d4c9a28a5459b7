#pragma once

#include <string>
#include <vector>

namespace dashpot::cli {

/// A table for the terminal, built a column at a time and aligned to the right.
class TextTable {
public:
    /// A column that counts from 1 to `rows`.
    TextTable& index(const std::string& heading, std::size_t rows);
    /// Each value times `factor`, to four significant digits. An empty list adds no column.
    TextTable& column(const std::string& heading, const std::vector<double>& values, double factor = 1);
    TextTable& column(const std::string& heading, std::vector<std::string> cells);

    [[nodiscard]] std::string text() const;

private:
    std::vector<std::vector<std::string>> m_columns; ///< Each starts with its heading.
};

/// To four significant digits, without an exponent where the size is ordinary.
[[nodiscard]] std::string readable(double value);

} // namespace dashpot::cli
