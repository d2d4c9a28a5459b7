#pragma once

#include "core/io/text/file_options.h"
#include "core/io/text/lines.h"
#include "core/io/text/number_line.h"
#include "core/model/error.h"

namespace dashpot {

/// The numbers of consecutive lines, in reading order.
struct NumberBlock {
    std::vector<double> values;
    std::size_t lines = 0;
    std::size_t perLine = 0; ///< On the first line.
    std::size_t oddLine = 0; ///< The number of the first line that holds another count, or 0.
    bool onlyLastIsShort = false;
    LineCursor start;

    [[nodiscard]] std::vector<double> column(std::size_t index) const;
};

/// How the values of a block stand in their lines.
struct BlockLayout {
    std::size_t width = 0;    ///< Of a field, where a format gives it.
    bool cardNumbers = false; ///< Each line ends with its own number, as on punched cards.
    bool oneSeries = true;    ///< Else the limit on samples applies to the lines.
};

/// Saved projects read their files again, so the rules that the first release read by stay available to them.
enum class ReaderRules { First, Current };

/// The decoded text of a record or spectrum file, with what every format's reader needs of it.
class NumberText {
public:
    /// Throws InputError for a file that is empty, too large or not text, and MissingAnswer for "decimal".
    explicit NumberText(const ImportedFile& file);
    /// For a record. A `binary` file has no text. Under the current rules `rewrite` may change the text, and says if it
    /// did.
    NumberText(const ImportedFile& file, ReaderRules rules, bool binary, bool (*rewrite)(std::string&));
    NumberText(const NumberText&) = delete; ///< Lines point into the text.
    NumberText& operator=(const NumberText&) = delete;

    [[nodiscard]] const std::string& name() const { return m_name; }
    [[nodiscard]] const FileOptions& options() const { return m_options; }
    [[nodiscard]] LineCursor start() const { return LineCursor(m_text); }

    /// Whether the current rules apply. A reader asks just before it does what the first rules did not.
    [[nodiscard]] bool revises() { return m_revised = m_rules == ReaderRules::Current; }
    [[nodiscard]] bool wasRevised() const { return m_revised; }

    /// The first lines, prepared for patterns as by plain().
    [[nodiscard]] const std::string& head() const { return m_head; }
    /// The start of a header line for patterns: folded(), without cell padding, and with decimal points.
    [[nodiscard]] std::string plain(std::string_view line) const;
    /// Moves past the next line whose plain() text matches, and gives the lines passed, that one included. Gives none
    /// and stays put if it is not among the next few hundred.
    [[nodiscard]] std::vector<TextLine> linesThrough(LineCursor& cursor, const std::string& pattern) const;
    /// The plain() text of the lines.
    [[nodiscard]] std::string plain(const std::vector<TextLine>& lines) const;

    /// The first numbers of a line. Nothing if it holds anything else.
    [[nodiscard]] std::optional<std::vector<double>> numbersOf(std::string_view line, std::size_t width = 0) const;
    /// Reads up to the first line that is neither numbers nor a comment, and leaves the cursor before it.
    [[nodiscard]] NumberBlock readBlock(LineCursor& cursor, BlockLayout layout = {}) const;
    /// The same for the last values of a file. Only closing words may follow them, which raise a warning.
    [[nodiscard]] NumberBlock readToEnd(LineCursor cursor, BlockLayout layout = {});
    /// The number in the file of one of a block's lines.
    [[nodiscard]] std::size_t lineOf(const NumberBlock& block, std::size_t row) const;

    [[nodiscard]] std::string place(std::size_t line) const;
    /// Names the line and what on it is not a number.
    [[nodiscard]] InputError notANumber(const TextLine& line) const;
    void warn(const std::string& cause);
    [[nodiscard]] const std::vector<std::string>& warnings() const { return m_warnings; }

private:
    std::string m_name;
    FileOptions m_options;
    std::vector<std::string> m_warnings;
    std::string m_text;
    NumberStyle m_style;
    std::string m_head;
    ReaderRules m_rules = ReaderRules::First;
    bool m_revised = false;
};

/// Throws InputError if a text file has a line past the limit. It looks at the bytes, so that refusing is quick.
void requireShortRecordLines(const ImportedFile& file);

[[nodiscard]] InputError tooManySamples(const std::string& name);

/// Starts with #, %, $, ! or //, and is not a spreadsheet's error such as #N/A.
[[nodiscard]] bool isCommentLine(std::string_view line);

/// Values among which stands NaN, Inf, a spreadsheet's error or Fortran's row of stars.
[[nodiscard]] bool holdsFailedValue(std::string_view line);

/// A header line as a name: without quotes, comment marks and empty cells.
[[nodiscard]] std::string titleOf(std::string_view line);

} // namespace dashpot
